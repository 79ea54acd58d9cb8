import type { Command } from 'commander';
import { Catalogue } from '../../formats/catalogue';
import { loadProblem } from '../../formats/formats';
import { plainLine, plainLines } from '../../report/plain-text';
import { indented } from '../../report/text-style';
import { examples, formatOption, type SharedOptions, withOptions } from '../command';
import { Output } from '../output';

export default function define(command: Command): void {
  withOptions(command, 'problems', 'output')
    .description("print a problem's statement, constraints and examples")
    .argument('<id>', 'the problem')
    .addOption(formatOption())
    .addHelpText('after', examples('show fish'))
    .action(show);
}

/** Joins the lines of each paragraph of Markdown, which were broken for some other width. Code and tables stay. */
function withWholeParagraphs(markdown: string): string {
  const joined = (prose: string): string =>
    prose.replace(/(?<=^(?! {4}|[#|\t]).*\S)\n {0,3}(?![-*+] |\d+[.)] |[#|>\s=]|---|$)/gm, ' ');
  return markdown
    .split(/(^ *```[\s\S]*?^ *```)/m)
    .map((part, i) => (i % 2 === 0 ? joined(part) : part))
    .join('');
}

async function show(id: string, options: SharedOptions & { format: string }): Promise<void> {
  const loaded = await loadProblem(new Catalogue(options.problems).named(id));
  const problem = loaded.describe();
  const output = new Output(options.output);
  if (options.format === 'json') return output.writeJson({ problem });
  const { bold, dim } = output.style;
  const limits = [
    ...(problem.complexity ? [`expected time: ${problem.complexity}`] : []),
    `memory: ${problem.memoryMb} MB`,
  ];
  const isProgram = problem.style === 'program';
  const calls = problem.examples.flatMap(({ call, result }, i) => {
    const gap = i > 0 ? [''] : [];
    const block = (name: string, text: string): string[] => [dim(name), ...indented(plainLines(text))];
    if (isProgram)
      return [
        ...gap,
        ...(result === null
          ? block('Dialogue (< to the program, > from it)', call)
          : [...block('Input', call), ...block('Output', result)]),
      ];
    return result === null ? [...gap, ...plainLines(call)] : [plainLine(`${call} // ${result}`)];
  });
  const statement = isProgram
    ? (await import('../../report/statement-text')).statementText(
        problem.statement,
        Math.min(100, output.style.columns),
      )
    : output.style.rows
      ? withWholeParagraphs(problem.statement)
      : problem.statement;
  const named = id + (options.problems ? ` --problems ${options.problems}` : '');
  const sections = [
    [
      `${bold(plainLine(problem.title))}  ${dim(plainLine([problem.id, problem.topic, problem.difficulty ?? []].flat().join(' · ')))}`,
    ],
    plainLines(statement || '(It has no statement.)'),
    problem.signature ? indented(plainLines(problem.signature)) : [],
    [bold('Constraints'), ...indented([...problem.constraints, ...limits].map((line) => `- ${plainLine(line)}`))],
    calls.length > 0 ? [bold('Examples'), ...indented(calls)] : [],
    [...(loaded.hints.length > 0 ? [`If stuck: tsjudge hint ${named}`] : []), `Next: tsjudge start ${named}`]
      .map(plainLine)
      .map(dim),
  ].filter((lines) => lines.length > 0);
  const lines = sections.flatMap((section) => ['', ...section]).slice(1);
  if (!output.style.rows) return output.writeLines(lines);
  const { wrapped } = await import('../../report/screen-lines');
  return output.writeLines(lines.flatMap((line) => wrapped(line, output.style.columns, /^\s*- /.test(line) ? 2 : 0)));
}
