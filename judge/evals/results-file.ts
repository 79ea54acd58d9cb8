/**
 * The results, a line for each sample in the samples' order. They are also the record of what has been judged.
 * A verdict that is ready before its turn waits in a journal beside them, so a kill loses none.
 */
import {
  appendFileSync,
  closeSync,
  existsSync,
  ftruncateSync,
  mkdirSync,
  openSync,
  readSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { dirname } from 'node:path';
import { causeOf, UsageError } from '../errors';
import { VERDICTS, type Verdict } from '../result';

/** What `eval` adds to a sample's record. One that was not judged has no verdict. */
export interface SampleOutcome {
  /** Null where nothing is known of the sample: it was not judged, or the judge was at fault. */
  passed: boolean | null;
  verdict: Verdict | null;
  cause: string | null;
  /** The sample's number, then a hash of its text, its task and the options. A later run keeps the verdict while it holds. */
  fingerprint: string;
}

/** The whole lines of a file, each with the offset at which it ends. */
function* linesIn(path: string): Generator<{ text: string; end: number }, undefined> {
  if (!existsSync(path)) return;
  const fd = openSync(path, 'r');
  try {
    let [parts, start]: [Buffer[], number] = [[], 0];
    for (;;) {
      const room = Buffer.allocUnsafe(65_536);
      let chunk = room.subarray(0, readSync(fd, room));
      if (chunk.length === 0) return;
      for (let at = chunk.indexOf(10); at >= 0; at = chunk.indexOf(10)) {
        const line = Buffer.concat([...parts, chunk.subarray(0, at)]);
        yield { text: line.toString(), end: start + line.length + 1 };
        [parts, start, chunk] = [[], start + line.length + 1, chunk.subarray(at + 1)];
      }
      parts.push(chunk);
    }
  } finally {
    closeSync(fd);
  }
}

function outcomeIn(line: string): SampleOutcome | undefined {
  try {
    const { passed, verdict, cause, fingerprint } = JSON.parse(line);
    return typeof fingerprint === 'string' && (verdict === null || VERDICTS.includes(verdict))
      ? { passed, verdict, cause, fingerprint }
      : undefined;
  } catch {
    return undefined;
  }
}

export class ResultsFile {
  readonly #journal: string;
  readonly #fd: number;
  /** The lines of an earlier run, for as long as they are the ones that this run would write. */
  #earlier: ReturnType<typeof linesIn> | undefined;
  #keptBytes = 0;
  #keptLines = 0;
  /** Verdicts of an earlier run that are not in their place in the file. */
  readonly #waiting = new Map<string, SampleOutcome>();

  constructor(readonly path: string) {
    this.#journal = `${path}.journal`;
    this.#fd = this.#writing(() => {
      mkdirSync(dirname(path), { recursive: true });
      const stats = statSync(path, { throwIfNoEntry: false });
      if (stats && !stats.isFile()) throw new Error('it is not a regular file');
      const [first] = linesIn(path);
      // A kill may have cut the very first line short, and the journal shows that there was a run.
      if (first ? !outcomeIn(first.text) : stats?.size && !existsSync(this.#journal))
        throw new Error('it holds something other than results of eval, and was left as it is');
      appendFileSync(this.#journal, '\n');
      return openSync(path, 'a');
    });
    this.#earlier = linesIn(path);
  }

  /**
   * What an earlier run found for the next sample. Ask for each in order. A line that is `inPlace` needs no writing.
   * `lineOf` gives the line that this run would write for an outcome.
   */
  recall(
    fingerprint: string,
    lineOf: (outcome: SampleOutcome) => string,
  ): { outcome: SampleOutcome; inPlace: boolean } | undefined {
    const line = this.#earlier?.next().value;
    const outcome = line ? outcomeIn(line.text) : undefined;
    if (
      line &&
      outcome?.fingerprint === fingerprint &&
      outcome.verdict !== 'judge-error' &&
      line.text === lineOf(outcome)
    ) {
      this.#keptBytes = line.end;
      this.#keptLines++;
      return { outcome, inPlace: true };
    }
    if (this.#earlier) this.#cutHere(outcome);
    const waiting = this.#waiting.get(fingerprint);
    this.#waiting.delete(fingerprint);
    return waiting && { outcome: waiting, inPlace: false };
  }

  /** Keeps a verdict whose turn has not come. */
  hold(outcome: SampleOutcome): void {
    if (outcome.passed !== null) this.#writing(() => appendFileSync(this.#journal, `${JSON.stringify(outcome)}\n`));
  }

  append(line: string): void {
    this.#writing(() => writeFileSync(this.#fd, `${line}\n`));
  }

  /** With `isComplete`, every sample has its line. */
  close(isComplete: boolean): void {
    if (isComplete && this.#earlier) this.#writing(() => ftruncateSync(this.#fd, this.#keptBytes));
    if (isComplete) rmSync(this.#journal, { force: true });
    this.#earlier?.return(undefined);
    closeSync(this.#fd);
  }

  /** The rest of the earlier lines go to the journal, and only then from the file. */
  #cutHere(differing?: SampleOutcome): void {
    if (differing) this.hold(differing);
    for (const { text } of this.#earlier ?? []) {
      const outcome = outcomeIn(text);
      if (outcome) this.hold(outcome);
    }
    this.#earlier = undefined;
    this.#writing(() => ftruncateSync(this.#fd, this.#keptBytes));
    for (const { text } of linesIn(this.#journal)) {
      const outcome = outcomeIn(text);
      if (outcome && Number.parseInt(outcome.fingerprint, 10) > this.#keptLines)
        this.#waiting.set(outcome.fingerprint, outcome);
    }
  }

  #writing<T>(work: () => T): T {
    try {
      return work();
    } catch (error) {
      throw new UsageError(`Cannot write ${this.path}: ${causeOf(error)}.`);
    }
  }
}
