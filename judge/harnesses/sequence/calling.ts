/** The `sequence` style: a class, given a sequence of calls. It is the `call` harness with these steps replaced. */

import { buildAll } from '../../values/forms';
import type { Args, Calling } from '../call/calling';
import type { Invocation } from '../call/protocol';
import { type Call, replay } from './replay';
import { sequenceText } from './sequence-text';

/** `silent` tells of each method whether its result goes unchecked. */
export function sequenceCalling(
  className: string,
  invocation: Invocation & { silent: Record<string, boolean> },
): Calling {
  const { silent, params } = invocation;
  return {
    style: 'sequence',
    name: className,
    noun: 'class',
    invocation,
    invoke(entry, plain) {
      const [constructorArgs, calls] = params ? buildAll(plain, params) : plain;
      return replay(entry, constructorArgs as Args, calls as Call[], invocation);
    },
    text: (args, options) => sequenceText(className, { silent, params }, args, options),
    constantLike([, sampleCalls], answers) {
      const entries = (sampleCalls as Call[]).map(([method], i): [string, unknown] => [
        method,
        (answers as unknown[])[i],
      ]);
      const first = new Map(entries.reverse());
      return ([, calls]) => (calls as Call[]).map(([method]) => first.get(method) ?? null);
    },
    markOf(outcome, difference) {
      if (outcome.kind === 'threw' && !outcome.loading)
        return { index: outcome.callsBegun - 1, note: outcome.error.message.split('\n')[0] };
      const [, index, rest] = /^\[(\d+)\](.*)/s.exec(difference?.path ?? '') ?? [];
      return difference && index
        ? { index: Number(index), note: `${rest ? `at ${rest}: ` : ''}${difference.message}` }
        : undefined;
    },
  };
}
