import { statSync } from 'node:fs';
import { resolve } from 'node:path';
import type { Command } from 'commander';
import { UsageError } from '../../errors';
import { evaluate } from '../../evals/evaluate';
import { filesAt } from '../../evals/records';
import { sampleEntries } from '../../evals/samples';
import type { Evaluation } from '../../evals/tally';
import { plainLine } from '../../report/plain-text';
import { verdictMark } from '../../report/text';
import { indented, type TextStyle, table } from '../../report/text-style';
import { verdictWords } from '../../report/wording';
import { VERDICTS } from '../../result';
import { counted, grouped } from '../../values/literal';
import { EXIT, examples, formatOption, repeated, type SharedOptions, wholeNumber, withOptions } from '../command';
import { Output, warn } from '../output';
import { ProgressLine } from '../progress-line';
import { stopSignal } from '../stop-signal';

interface EvalOptions extends SharedOptions {
  tasks?: string[];
  k?: number[];
  results?: string;
  typecheck?: boolean;
  timeout?: number;
  format: string;
}

const INTERRUPTED = 130;

export default function define(command: Command): void {
  const listOfKs = (text: string): number[] => [...new Set(text.split(',').map((k) => wholeNumber(1)(k.trim())))];
  withOptions(command, 'jobs', 'isolation', 'problems', 'output')
    .description('grade model-written samples, and print pass@k')
    .argument('<samples...>', 'JSON Lines or JSON files, gzipped or not, or folders of them')
    .option('--tasks <file>', "the benchmark's tasks; may be repeated", repeated)
    .option('-k, --k <list>', 'the values of k (default: 1,10,100)', listOfKs)
    .option('--results <file>', "each sample's verdict; a run goes on from it (default: <samples>_results.jsonl)")
    .option('--typecheck', 'make type errors fail a sample')
    .option('--timeout <seconds>', "for each sample (default: the benchmark's own)", wholeNumber(1, 3600))
    .addOption(formatOption())
    .addHelpText(
      'after',
      examples(
        'eval samples.jsonl --tasks humaneval-ts.jsonl --k 1,10',
        'eval completions/ --typecheck',
        'eval answers-to-our-problems.jsonl',
      ),
    )
    .action(run);
}

/** The total for the progress bar. A pipe cannot be read twice. */
async function countSamples(files: string[]): Promise<number> {
  let count = 0;
  if (process.stderr.isTTY && files.every((file) => statSync(file).isFile()))
    for await (const entry of sampleEntries(files)) count += Number('record' in entry);
  return count;
}

async function run(samples: string[], options: EvalOptions): Promise<void> {
  const files = samples.flatMap(filesAt);
  const inputs = [...files, ...(options.tasks ?? []).flatMap(filesAt)];
  const isPipe = !statSync(samples[0]).isFile() && !statSync(samples[0]).isDirectory();
  if (isPipe && !options.results) throw new UsageError('Samples from a pipe need --results <file>.');
  const results =
    options.results ??
    `${/^[./]+$/.test(samples[0]) ? resolve(samples[0]) : samples[0].replace(/\/+$/, '')}_results.jsonl`;
  if (inputs.some((input) => resolve(input) === resolve(results)))
    throw new UsageError(`Cannot write ${results}: this command reads it.`);
  const output = new Output(options.output, [...inputs, results]);
  const [progress, total] = [new ProgressLine(), await countSamples(files)];
  const stop = new AbortController();
  stopSignal().then(() => stop.abort());
  let [done, passed, shownMs] = [0, 0, 0];
  const evaluation = await evaluate({
    ...options,
    samples: files,
    results,
    signal: stop.signal,
    onResult(record) {
      done++;
      if (record.passed) passed++;
      if (performance.now() - shownMs < 100) return;
      shownMs = performance.now();
      progress.show(done, Math.max(done, total), `${grouped(passed)} passed`);
    },
    onFault(place, cause) {
      progress.clear();
      warn(`${place}: ${cause}`);
    },
  })
    .catch((error) => (stop.signal.aborted ? undefined : Promise.reject(error)))
    .finally(() => progress.clear());
  if (!evaluation) {
    warn(`Stopped after ${counted(done, 'sample')}. The same command goes on from there.`);
    process.exitCode = INTERRUPTED;
    return;
  }
  if (done === 0) throw new UsageError(`There is no sample in ${samples.join(', ')}.`);
  process.exitCode =
    evaluation.verdicts['judge-error'] > 0 ? EXIT.fault : evaluation.skipped > 0 ? EXIT.usage : EXIT.ok;
  if (options.format === 'json') return output.writeJson({ ...evaluation, results });
  return output.writeLines([
    ...summaryLines(evaluation, options.k ?? [], output.style),
    output.style.dim(`Each sample's verdict: ${plainLine(results)}`),
  ]);
}

function summaryLines(evaluation: Evaluation, asked: number[], style: TextStyle): string[] {
  const { passAtK, samples, tasks, tasksWithoutSamples, fewestSamples, verdicts, skipped, resumed } = evaluation;
  const percent = (share: number): string => `${(100 * share).toFixed(2)}%`;
  const rates = passAtK.map(({ k, value, low, high }) => [
    style.bold(`pass@${k}`),
    style.bold(percent(value)),
    style.dim(`95% interval ${percent(low)} to ${percent(high)}`),
  ]);
  const leftOut = asked.filter((k) => samples > 0 && k > fewestSamples);
  const counts = VERDICTS.filter((verdict) => verdicts[verdict] > 0).map((verdict) => [
    verdictMark(verdict, style),
    grouped(verdicts[verdict]),
    verdictWords(verdict) + (verdict === 'judge-error' ? ', not counted; the same command tries them again' : ''),
  ]);
  const notes = [
    leftOut.length > 0 && `No pass@${leftOut.join(' or pass@')}: a task has only ${counted(fewestSamples, 'sample')}.`,
    tasksWithoutSamples > 0 && `Not counted: ${counted(tasksWithoutSamples, 'task')} with no sample.`,
    skipped > 0 && `Not counted: ${counted(skipped, 'line')} that could not be used.`,
    resumed > 0 && `From an earlier run: ${counted(resumed, 'verdict')}.`,
  ];
  return [
    ...(rates.length > 0 ? [...table(rates, [1]), ''] : []),
    `${counted(samples, 'sample')} of ${counted(tasks, 'task')}`,
    ...indented(table(counts, [1])),
    '',
    ...notes.filter((note) => note !== false),
  ];
}
