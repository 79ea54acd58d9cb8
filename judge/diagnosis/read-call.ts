/** The arguments of a call as a report prints it. The text is run in a box, against a stand-in that notes what it is given. */
import { using } from '../core/harness';
import { UsageError } from '../errors';
import type { Problem } from '../formats/native/problem';
import { type Args, functionCalling } from '../harnesses/call/calling';
import { linkCall } from '../harnesses/call/harness';
import type { BoxSupply } from '../sandbox/box-supply';
import { CompileError } from '../source/script';
import { decode } from '../values/codec';
import type { Form } from '../values/forms';

const LIMIT_MS = 3000;
export const MAX_CALL_CHARS = 2 ** 20;

/** Every name that is no global is the stand-in, and so is whatever is made of it. */
function noting(call: string, isClass: boolean): string {
  return `function solution() {
  let given;
  const standIn = (name) => new Proxy(function () {}, {
    get: (_, key) => (typeof key === 'string' && key !== 'toJSON' ? standIn(key) : undefined),
    construct: (_, args) => { if (${isClass}) given ??= [args, []]; return standIn(); },
    apply: (_, __, args) => { if (${isClass}) given?.[1].push([name, ...args]); else given ??= args; },
  });
  const names = new Proxy({}, {
    has: (_, key) => !(key in globalThis),
    get: (_, key) => (typeof key === 'string' ? standIn(key) : undefined),
  });
  with (names) {
${call}
  }
  return given ?? null;
}`;
}

/** With `live`, its nodes, Maps and Sets are read as such. Without, they are written as the lists that stand for them. */
export async function argsOfCall(
  problem: Problem,
  call: string,
  live: boolean,
  supply: BoxSupply,
): Promise<Args | null> {
  if (call.length > MAX_CALL_CHARS)
    throw new UsageError('A call may be 1 MB long. Give a longer input as JSON, with --args.');
  const { params = [] } = problem.calling.invocation;
  const result: Form = live
    ? { is: 'parts', parts: { ...params.map(([, form]) => form) } as unknown as Record<string, Form> }
    : null;
  const target = { ...problem, calling: functionCalling('solution', { result }) };
  const source = noting(call, problem.calling.style === 'sequence');
  try {
    const linked = await linkCall(target, { file: 'call.js', source, entry: 'solution', read: () => undefined });
    const outcome = await using(linked.open({ supply }), (runner) => runner.callOne('[]', { allowanceMs: LIMIT_MS }));
    if (outcome.kind === 'returned') return decode(outcome.value) as Args | null;
    throw new CompileError(outcome.kind === 'threw' ? outcome.error.message : 'it takes too much time or memory');
  } catch (error) {
    if (!(error instanceof CompileError)) throw error;
    const cause = /…/.test(call) ? 'it was shortened, at "…"; report --format json has all of it' : error.message;
    throw new UsageError(`Cannot read that call: ${cause}.`);
  }
}
