/** The samples in a stream of records, each with what it is to be judged against. */
import { JudgeError, UsageError } from '../errors';
import type { Answer } from '../formats/benchmark/readings';
import { type Fields, holdsTask, idIn, languageIn, type Task, taskIn, testsIn } from '../formats/benchmark/task';
import type { Catalogue } from '../formats/catalogue';
import type { SampleRequest } from '../pool/sample-task';
import { isFields } from '../values/shape';
import { type Entry, entriesOf, type RecordSource } from './records';

const MAX_TASKS_CHARS = 256 * 2 ** 20;

/** A line that is no record is left out of the results. A record that cannot be judged stays in them. */
export async function* sampleEntries(source: RecordSource): AsyncIterable<Entry & { task?: Fields }> {
  for await (const entry of entriesOf(source, 'sample')) {
    if ('fault' in entry) {
      yield entry;
      continue;
    }
    // MultiPL-E keeps all samples of a task, and the task, in one record.
    const { completions, results, prompt: _prompt, tests: _tests, ...shared } = entry.record;
    const many = completions ?? results;
    if (!Array.isArray(many)) yield entry;
    else if (many.length === 0) yield { place: entry.place, fault: 'its list of completions is empty' };
    for (const [i, one] of Array.isArray(many) ? many.entries() : []) {
      const record: Fields = { ...shared, ...(isFields(one) ? one : { completion: one }) };
      const task = holdsTask(entry.record) ? entry.record : { ...shared, prompt: '', tests: testsIn(record.program) };
      yield { place: `${entry.place}, sample ${i + 1}`, record, task };
    }
  }
}

export function answerIn(record: Fields, task?: Task): Answer {
  const { solution, completion, generation, program } = record;
  if (typeof solution === 'string') return { text: solution, isWhole: true };
  const text = [completion, generation].find((it) => typeof it === 'string');
  if (text !== undefined) return { text, isWhole: false };
  if (typeof program !== 'string' || !task)
    throw new UsageError('it has no text under completion, generation or solution');
  // A program that MultiPL-E has run holds the prompt and the tests.
  const end = program.lastIndexOf(testsIn(program) ?? task.tests);
  const isContinued = program.startsWith(task.prompt);
  return {
    text: program.slice(isContinued ? task.prompt.length : 0, end < 0 ? undefined : end),
    isWhole: !isContinued,
  };
}

/** The benchmark's tasks, or else the catalogue's problems. */
export class Targets {
  /** MultiPL-E gives a task the same name in both languages. */
  readonly #tasks = new Map<string, Task[]>();
  readonly #refused = new Map<string, string>();

  constructor(private readonly catalogue: () => Catalogue) {}

  get taskCount(): number {
    return [...this.#tasks.values()].flat().length;
  }

  async read(source: RecordSource, onFault: (place: string, fault: string) => void): Promise<void> {
    const faults: [string, string][] = [];
    let chars = 0;
    for await (const entry of entriesOf(source, 'task')) {
      try {
        if ('fault' in entry) throw new UsageError(entry.fault);
        const task = taskIn(entry.record);
        const namesakes = this.#tasks.get(task.id) ?? [];
        if (namesakes.some(({ language }) => language === task.language))
          throw new UsageError(`an earlier task is ${task.id} too`);
        this.#tasks.set(task.id, [...namesakes, task]);
        chars += task.id.length + task.prompt.length + task.tests.length;
      } catch (error) {
        if (!(error instanceof UsageError)) throw error;
        if (faults.length < 1000) faults.push([entry.place, error.message]);
        if ('record' in entry && faults.length < 1000)
          this.#refused.set(String(entry.record.task_id ?? entry.record.name), error.message);
      }
      if (chars > MAX_TASKS_CHARS) throw new UsageError(`The tasks hold over ${MAX_TASKS_CHARS / 2 ** 20} MB of text.`);
    }
    if (this.#tasks.size === 0)
      throw new UsageError(`There is no task to judge by${faults[0] ? `. ${faults[0].join(': ')}` : ''}.`);
    for (const fault of faults) onFault(...fault);
  }

  /** `identity` is all of it that decides a verdict. An unknown one is a `UsageError`, and a broken problem a `JudgeError`. */
  async of(
    record: Fields,
    holder = record,
  ): Promise<{ target: SampleRequest['target']; name: string; identity: string }> {
    const [id, language] = [idIn(record), languageIn(record)];
    const namesakes = this.#tasks.get(id) ?? (holdsTask(holder) ? [taskIn(holder)] : []);
    const fitting = namesakes.filter((task) => namesakes.length === 1 || task.language === language);
    if (fitting.length === 1)
      return {
        target: { task: fitting[0] },
        name: `${id} ${fitting[0].language}`,
        identity: JSON.stringify(fitting[0]),
      };
    const shown = JSON.stringify(id.slice(0, 100));
    if (namesakes.length > 0)
      throw new UsageError(`the task ${shown} is there in both languages, and it names no language`);
    if (this.#refused.has(id)) throw new UsageError(`its task ${shown} cannot be used: ${this.#refused.get(id)}`);
    if (this.#tasks.size > 0) throw new UsageError(`there is no task ${shown}`);
    const found = this.catalogue().find(id.slice(0, 200));
    if (!found) throw new UsageError(`there is no problem ${shown}; name a benchmark's tasks with --tasks`);
    const { ref, problem } = await this.catalogue()
      .live.get(found)
      .catch((error) => {
        throw error instanceof UsageError ? new JudgeError(error.message) : error;
      });
    const prompt = typeof record.prompt === 'string' ? record.prompt : undefined;
    return {
      target: { problem: ref, prompt, language: language ?? 'ts' },
      name: ref.id,
      identity: `${problem.version} ${prompt}`,
    };
  }
}
