import type { Command } from 'commander';
import type { Tried } from '../../diagnosis/try-input';
import { Catalogue } from '../../formats/catalogue';
import { openSolution } from '../../formats/solution-file';
import { plainLine, plainLines } from '../../report/plain-text';
import { logLines, sourceErrorLines, verdictMark, verdictPaint } from '../../report/text';
import { indented, type TextStyle } from '../../report/text-style';
import { milliseconds, verdictWords } from '../../report/wording';
import type { Submission } from '../../result';
import { EXIT, examples, formatOption, type SharedOptions, withOptions, withPool } from '../command';
import { Output } from '../output';

interface TryOptions extends SharedOptions {
  args: string;
  format: string;
}

export default function define(command: Command): void {
  withOptions(command, 'problem', 'entry', 'root', 'isolation', 'problems', 'output')
    .description("run a solution on an input of your own, beside the reference's answer")
    .argument('<file>', 'the solution')
    .requiredOption('--args <json>', 'the list of all arguments, or - to read it from standard input')
    .addOption(formatOption())
    .addHelpText(
      'after',
      examples(`try missing-integer.ts --args '[[1, 1, 2]]'`, `try fish.ts --args '[[4, 3], [1, 0]]'`),
    )
    .action(tryFile);
}

async function tryFile(file: string, options: TryOptions): Promise<void> {
  const solution = openSolution(file, new Catalogue(options.problems), options);
  const output = new Output(options.output);
  const args = options.args === '-' ? await (await import('node:stream/consumers')).text(process.stdin) : options.args;
  const tried = await withPool({ ...options, jobs: 1, keepWarm: false }, (pool) =>
    pool.run('try', { ...solution, args }),
  );
  process.exitCode = tried.verdict === 'accepted' ? EXIT.ok : EXIT.notAccepted;
  if (options.format === 'json') return output.writeJson({ ...tried });
  return output.writeLines(triedLines(tried, solution.submission, output.style));
}

function triedLines({ verdict, case: shown, cpuMs, error }: Tried, submission: Submission, style: TextStyle): string[] {
  const words = verdictPaint(verdict, style)(verdict === 'accepted' ? 'right answer' : verdictWords(verdict));
  const sections = [
    error ? sourceErrorLines(error, submission, style) : [],
    logLines(shown?.log ?? '', 'Logged', style),
  ];
  if (shown) {
    const { call, expected, actual } = shown.text;
    const answers = [`reference  ${expected}`, `yours      ${actual ?? '(no answer)'}`].map(plainLine);
    sections.unshift([
      ...plainLines(call),
      ...answers,
      ...(shown.message && !error ? [style.bad(plainLine(shown.message))] : []),
    ]);
  }
  const headline = `${verdictMark(verdict, style)} ${words}${cpuMs === null ? '' : style.dim(`  ${milliseconds(cpuMs)}`)}`;
  return [headline, ...sections.flatMap((lines) => (lines.length > 0 ? ['', ...indented(lines)] : []))];
}
