/** A task of MultiPL-E, HumanEval-X, HumanEvalPack or mxeval. docs/evals.md has their fields. */
import { UsageError } from '../../errors';
import type { ScriptTarget } from '../../harnesses/script/program';

export interface Task extends ScriptTarget {
  id: string;
  /** It ends inside the function that a completion finishes. */
  prompt: string;
  /** The name of that function. */
  entry: string;
  /** What the benchmark's own harness allows. */
  limitMs: number;
}

export type Fields = Record<string, unknown>;

const LANGUAGES: Record<string, Task['language']> = { ts: 'ts', typescript: 'ts', js: 'js', javascript: 'js' };
export const MAX_TASK_CHARS = 2 ** 20;

/** The start of each function or constant at the top level, and its name. */
export const DECLARATIONS =
  /^(?:export\s+(?:default\s+)?)?(?:(?:async\s+)?function[\s*]+|(?:const|let|var|class)\s+)([\w$]+)/gm;

export function idIn({ task_id, name }: Fields): string {
  const id = task_id ?? name;
  if (typeof id !== 'string' && typeof id !== 'number') throw new UsageError('it has no task_id');
  return String(id);
}

/** The language that a record states, if it does. One that cannot be judged is a `UsageError`. */
export function languageIn({ language }: Fields): Task['language'] | undefined {
  if (typeof language !== 'string') return undefined;
  if (Object.hasOwn(LANGUAGES, language.toLowerCase())) return LANGUAGES[language.toLowerCase()];
  throw new UsageError(`its language is ${language.slice(0, 40)}, and only TypeScript and JavaScript are judged`);
}

export function holdsTask({ prompt, tests, test }: Fields): boolean {
  return typeof prompt === 'string' && typeof (tests ?? test) === 'string';
}

/** The tests that end a program which MultiPL-E has run. Its early results files have them nowhere else. */
export function testsIn(program: unknown): string | undefined {
  if (typeof program !== 'string') return undefined;
  const starts = /^(declare var require: any;\n)?const assert = require\('node:assert'\);\n{1,4}function test\(\)/gm;
  const last = [...program.matchAll(starts)].at(-1);
  return last && program.slice(last.index);
}

/** Throws a `UsageError` that says what the record lacks. */
export function taskIn(record: Fields): Task {
  const id = idIn(record);
  const stated = languageIn(record);
  const [prompt, tests] = [record.prompt, record.tests ?? record.test] as string[];
  if (typeof prompt === 'string' && /^def \w+\(/m.test(prompt) && !stated)
    throw new UsageError('it is in Python, and only TypeScript and JavaScript are judged');
  if (!holdsTask(record) || tests.trim() === '') throw new UsageError('a task needs a prompt, and a test or tests');
  if (prompt.length + tests.length > MAX_TASK_CHARS) throw new UsageError('its prompt and tests are over 1 MB');
  const opening = [...prompt.matchAll(DECLARATIONS)].at(-1);
  const isTyped = /^declare var /m.test(tests) || /[\w)]\s*:\s*\w/.test(prompt.slice(opening?.index).split('\n')[0]);
  const language = stated ?? (isTyped ? 'ts' : 'js');
  const isMxeval = 'description' in record && 'entry_point' in record;
  return {
    ...{ id, language, prompt, tests },
    entry: typeof record.entry_point === 'string' ? record.entry_point : (opening?.[1] ?? ''),
    limitMs: language === 'ts' || isMxeval ? 15_000 : 5000,
  };
}
