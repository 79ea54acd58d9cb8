import type { Command } from 'commander';
import type { Tried } from '../../diagnosis/try-input';
import { JudgeError, UsageError } from '../../errors';
import { Catalogue } from '../../formats/catalogue';
import { loadProblem } from '../../formats/formats';
import { openSolution } from '../../formats/solution-file';
import type { Pool } from '../../pool/pool';
import { plainLine, plainLines } from '../../report/plain-text';
import { logLines, sourceErrorLines, verdictMark, verdictPaint } from '../../report/text';
import { indented, type TextStyle } from '../../report/text-style';
import { milliseconds, verdictWords } from '../../report/wording';
import { DEFAULT_SEED, type Submission } from '../../result';
import type { Solution } from '../bulk/judging';
import { EXIT, examples, formatOption, type SharedOptions, withOptions, withPool } from '../command';
import { Output } from '../output';

interface TryOptions extends SharedOptions {
  args?: string;
  format: string;
}

type Run = Tried & { name?: string };

export default function define(command: Command): void {
  withOptions(command, 'problem', 'entry', 'root', 'isolation', 'problems', 'output')
    .description("run a solution on the examples or on an input of your own, beside the reference's answer")
    .argument('<file>', 'the solution')
    .argument('[call]', 'a call as a report prints it, or - to read it from standard input')
    .option('--args <json>', 'the same as the list of all arguments, or -')
    .addOption(formatOption())
    .addHelpText(
      'after',
      examples('try fish.ts', `try fish.ts 'solution([4, 3], [1, 0])'`, `try fish.ts --args '[[4, 3], [1, 0]]'`),
    )
    .action(tryFile);
}

async function tryFile(file: string, call: string | undefined, options: TryOptions): Promise<void> {
  if (call !== undefined && options.args !== undefined) throw new UsageError('Give a call or --args, and not both.');
  const solution = openSolution(file, new Catalogue(options.problems), options);
  const output = new Output(options.output);
  const given = call ?? options.args;
  const args = given === '-' ? await (await import('node:stream/consumers')).text(process.stdin) : given;
  const runs: Run[] = await withPool({ ...options, jobs: 1, keepWarm: false }, async (pool) =>
    args === undefined ? runExamples(pool, solution) : [await pool.run('try', { ...solution, args, takesCall: true })],
  );
  const verdict = runs.find((run) => run.verdict !== 'accepted')?.verdict ?? 'accepted';
  process.exitCode = verdict === 'accepted' ? EXIT.ok : EXIT.notAccepted;
  if (options.format === 'json')
    return output.writeJson(args === undefined ? { verdict, examples: runs } : { ...runs[0] });
  return output.writeLines(runs.flatMap((run) => ['', ...runLines(run, solution.submission, output.style)]).slice(1));
}

async function runExamples(pool: Pool, solution: Solution): Promise<Run[]> {
  const problem = await loadProblem(solution.problem);
  const { id } = problem;
  if (problem.style === 'spec') throw new UsageError(`${id} has a test file and no examples. Use: tsjudge submit`);
  if (problem.explorer) {
    const runs: Run[] = [];
    for (const [i, { args }] of problem.describe().examples.entries()) {
      const tried = await pool.run('try', { ...solution, args: JSON.stringify(args) });
      if (tried.verdict === 'compile-error') return [tried];
      runs.push({ name: `example ${i + 1}`, ...tried });
    }
    return runs;
  }
  if (problem.describe().examples.length === 0) throw new UsageError(`${id} has no examples. Use: tsjudge submit`);
  const { result } = await pool.judge({ ...solution, seed: DEFAULT_SEED, diagnose: false, examplesOnly: true });
  const { verdict, tests, error } = result;
  if (verdict === 'judge-error') throw new JudgeError(error?.message ?? verdict);
  if (tests.length === 0) return [{ verdict, case: null, cpuMs: null, error }];
  return tests.flatMap(({ name, verdict, failure, cpuMs }) =>
    verdict === 'skipped' ? [] : { name, verdict, case: failure, cpuMs, error: failure?.error ?? null },
  );
}

function runLines(
  { name, verdict, case: shown, cpuMs, error }: Run,
  submission: Submission,
  style: TextStyle,
): string[] {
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
  const headline = `${verdictMark(verdict, style)} ${name ? `${style.bold(plainLine(name))}  ` : ''}${words}${cpuMs === null ? '' : style.dim(`  ${milliseconds(cpuMs)}`)}`;
  return [headline, ...sections.flatMap((lines) => (lines.length > 0 ? ['', ...indented(lines)] : []))];
}
