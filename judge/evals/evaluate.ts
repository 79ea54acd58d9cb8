/** Grades a stream of samples. Memory holds a window of them, and two counts for each task. */
import { JudgeError, messageOf, UsageError } from '../errors';
import type { Fields } from '../formats/benchmark/task';
import { Catalogue } from '../formats/catalogue';
import { hashOf } from '../platform/hash';
import { Pool } from '../pool/pool';
import type { SampleGrade, SampleRequest } from '../pool/sample-task';
import { InOrder } from './in-order';
import type { RecordSource } from './records';
import { ResultsFile, type SampleOutcome } from './results-file';
import { answerIn, sampleEntries, Targets } from './samples';
import { type Evaluation, Tally } from './tally';

/** The options of `tsjudge eval`, under the same names. */
export interface EvaluateOptions {
  /** A file, a folder, a list of those, or the records themselves. */
  samples: RecordSource;
  /** The same for the benchmark's tasks. Without it, samples carry their task or name one of the catalogue's problems. */
  tasks?: RecordSource;
  /** 1, 10 and 100 unless given. */
  k?: number[];
  /** The results file, from which a later call goes on. None is written unless given. */
  results?: string;
  typecheck?: boolean;
  /** In seconds, for a benchmark's task, in place of its own limit. */
  timeout?: number;
  problems?: string;
  jobs?: number;
  isolation?: 'auto' | 'namespaces' | 'process';
  /** Stops the work, and rejects with its reason. What has been judged stays in `results`. */
  signal?: AbortSignal;
  /** Hears of each record in order, with what the results file adds to it. */
  onResult?(record: Record<string, unknown> & SampleOutcome): void;
  /** Hears of each line that cannot be judged, and of each fault of the judge. */
  onFault?(place: string, cause: string): void;
}

/** One record on its way to the results. */
interface Sample {
  place: string;
  record: Fields;
  fingerprint: string;
  /** The task that it counts for. */
  name: string;
  /** What to judge, or else why it cannot be. */
  work: SampleRequest | SampleOutcome;
}

function causeOf({ error, tests: [test] }: SampleGrade): string {
  const { text, message = '' } = test?.failure ?? {};
  const call = text?.onOneLine ?? text?.call;
  if (!error) return call ? `${call}: ${message}` : message;
  return `${error.line === null ? '' : `line ${error.line}: `}${error.message.split('\n')[0]}${call ? `, in ${call}` : ''}`;
}

/** A fault of the judge may have passed, so it gets a second try. */
async function judged(pool: Pool, request: SampleRequest, fingerprint: string): Promise<SampleOutcome> {
  try {
    const graded = await pool.run('sample', request).catch(() => pool.run('sample', request));
    const passed = graded.verdict === 'accepted';
    return { passed, verdict: graded.verdict, cause: passed ? null : causeOf(graded).slice(0, 1000), fingerprint };
  } catch (error) {
    return { passed: null, verdict: 'judge-error', cause: messageOf(error), fingerprint };
  }
}

function checkOptions({ k = [], timeout = 1 }: EvaluateOptions): void {
  if (!k.every((it) => Number.isSafeInteger(it) && it > 0))
    throw new RangeError('Each k must be a whole number from 1 up.');
  if (!(timeout > 0)) throw new RangeError('The timeout must be a number of seconds above 0.');
}

async function sampleOf(
  { place, record, task }: { place: string; record: Fields; task?: Fields },
  number: number,
  targets: Targets,
  { typecheck = false, timeout }: EvaluateOptions,
): Promise<Sample> {
  const fingerprintOf = (...parts: string[]): string => `${number}-${hashOf(...parts)}`;
  try {
    const { target, name, identity } = await targets.of(record, task);
    const answer = answerIn(record, 'task' in target ? target.task : undefined);
    const limited = 'task' in target && timeout ? { task: { ...target.task, limitMs: 1000 * timeout } } : target;
    const fingerprint = fingerprintOf(identity, answer.text, `${answer.isWhole} ${typecheck} ${timeout}`);
    return { place, record, fingerprint, name, work: { answer, target: limited, typecheck } };
  } catch (error) {
    if (!(error instanceof UsageError || error instanceof JudgeError)) throw error;
    const [verdict, fingerprint] = [
      error instanceof JudgeError ? ('judge-error' as const) : null,
      fingerprintOf(error.message),
    ];
    return { place, record, fingerprint, name: '', work: { passed: null, verdict, cause: error.message, fingerprint } };
  }
}

/** Judges model-written samples, and gives pass@k. A file that cannot be read or written is a `UsageError`. */
export async function evaluate(options: EvaluateOptions): Promise<Evaluation> {
  checkOptions(options);
  const { signal, onResult, onFault } = options;
  const tally = new Tally();
  const skip = (place: string, cause: string): void => {
    tally.skipped++;
    onFault?.(place, cause);
  };
  let catalogue: Catalogue | undefined;
  const targets = new Targets(() => (catalogue ??= new Catalogue(options.problems)));
  if (options.tasks !== undefined) await targets.read(options.tasks, skip);

  const pool = new Pool({ jobs: options.jobs, isolation: options.isolation });
  // One more waits for each thread, so that none idles while a result is written.
  const turns = new InOrder<SampleOutcome>(2 * pool.jobs, signal);
  let file: ResultsFile | undefined;
  let [number, isComplete] = [0, false];
  try {
    for await (const entry of sampleEntries(options.samples)) {
      if ('fault' in entry) {
        skip(entry.place, entry.fault);
        continue;
      }
      // Not before there is a sample, so that a slip in their path costs no earlier results.
      if (options.results !== undefined) file ??= new ResultsFile(options.results);
      const { place, record, fingerprint, name, work } = await sampleOf(entry, ++number, targets, options);
      const lineOf = (outcome: SampleOutcome): string => JSON.stringify({ ...record, ...outcome });
      const earlier = file?.recall(fingerprint, lineOf);
      if (earlier?.outcome.verdict) tally.resumed++;
      await turns.add({
        chars: JSON.stringify(record).length,
        answer: earlier?.outcome ?? ('answer' in work ? judged(pool, work, fingerprint) : work),
        onEarly: (outcome) => file?.hold(outcome),
        onTurn(outcome) {
          if (!earlier?.inPlace) file?.append(lineOf(outcome));
          tally.add(name, outcome);
          if (outcome.passed === null) (outcome.verdict ? onFault : skip)?.(place, outcome.cause as string);
          onResult?.({ ...record, ...outcome });
        },
      });
    }
    await turns.end();
    isComplete = true;
  } finally {
    turns.abandon();
    await pool.close();
    file?.close(isComplete);
  }
  return tally.summary(options.k ?? [1, 10, 100], targets.taskCount);
}
