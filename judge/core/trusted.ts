import { JudgeError, messageOf } from '../errors';
import { DeadlineError, withDeadline } from '../platform/deadline';

const DEADLINE_MS = 15_000;
const CODE_NAME = 'problem-code:';

type Locator = (line: number, column: number) => { file: string; line: number } | undefined;

const locators = new Map<string, Locator>();

/** The file name under which to compile a problem's code, so that what it throws can be traced to its source. */
export function traceable(id: string, locator: Locator): string {
  locators.set(id, locator);
  return CODE_NAME + id;
}

/** `part`, which begins with a file, led by the line of the problem's code that threw. */
function withLine(part: string, error: unknown): string {
  const stack = String((error as Error | null | undefined)?.stack);
  for (const [, id, line, column] of stack.matchAll(new RegExp(`${CODE_NAME}(\\w+):(\\d+):(\\d+)`, 'g'))) {
    const at = locators.get(id)?.(Number(line), Number(column));
    if (!at) continue;
    const [, file, rest] = /^(.*?\.ts)(?::\d+)?(.*)$/s.exec(part) ?? [];
    return `${at.file}:${at.line}${at.file === file || rest === '' ? rest : `, from ${part}`}`;
  }
  return part;
}

/** Runs a problem's own code. Whatever it throws is the problem's fault, and names the `part` that threw. */
export function blaming<T>(part: string | (() => string), work: () => T): T {
  try {
    return work();
  } catch (error) {
    if (error instanceof JudgeError) throw error;
    throw new JudgeError(`${withLine(typeof part === 'string' ? part : part(), error)}: ${messageOf(error)}`);
  }
}

/** Runs a batch of a problem's own code, and stops it if it hangs. `part` is asked afterwards what was running. */
export function unlessHung<T>(part: () => string, work: () => T): T {
  try {
    return withDeadline(DEADLINE_MS, work);
  } catch (error) {
    throw error instanceof DeadlineError ? new JudgeError(`${part()}: ${error.message}`) : error;
  }
}

/** Runs one piece of a problem's code. If it throws or hangs, the `JudgeError` names that `part`. */
export function trusted<T>(part: string, work: () => T): T {
  return unlessHung(
    () => part,
    () => blaming(part, work),
  );
}
