import { EventEmitter } from 'node:events';
import { PassThrough } from 'node:stream';
import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { grade } from '../../judge/core/grade';
import { functionCalling } from '../../judge/harnesses/call/calling';
import { CallRunner } from '../../judge/harnesses/call/harness';
import { scriptOf } from '../../judge/harnesses/call/slowness';
import { VERDICTS } from '../../judge/result';
import { BoxSupply } from '../../judge/sandbox/box-supply';
import { decode, encode } from '../../judge/values/codec';
import { firstDifference } from '../../judge/values/difference';

let answer = Buffer.alloc(0);

// A box that says `answer` to its first request, and ends.
vi.mock('../../judge/sandbox/launch', () => ({
  boxCommand: () => [],
  findBubblewrap: () => undefined,
  spawnBox() {
    const stdio = Array.from({ length: 5 }, () => new PassThrough());
    const end = () => setImmediate(() => child.emit('exit') && child.emit('close', 0, null));
    const child = Object.assign(new EventEmitter(), { stdio, stdin: stdio[0], stderr: stdio[2], kill: end });
    stdio[3].write('{"kind":"ready"}\t\n');
    stdio[0].once('data', () => stdio[3].write(answer, end));
    return child;
  },
}));

const field = fc.oneof(
  fc.jsonValue(),
  fc.constantFrom(-1, 1e308, '__proto__', '    at submission:0:1:1', '    at submission:99:0:0'),
);
const names = ['cpuMs', 'encodeMs', 'memoryMb', 'loadMs', 'log', 'message', 'stack', 'loading', 'callsBegun', 'entry'];
const header = fc.record(
  {
    kind: fc.constantFrom('returned', 'threw', 'calling', 'ready', 7),
    ...Object.fromEntries(names.map((name) => [name, field])),
  },
  { requiredKeys: ['kind'] },
);
const tagged = fc
  .record({ $: fc.constantFrom('bigint', 'foreign', 'NaN', 'constructor'), value: fc.jsonValue() })
  .map((it) => JSON.stringify(it));
const value = fc.oneof(fc.json(), fc.string(), tagged, fc.constant('['.repeat(50_000) + ']'.repeat(50_000)));
const line = fc.tuple(header, value).map(([fields, text]) => Buffer.from(`${JSON.stringify(fields)}\t${text}\n`));

test('any bytes from a box give a verdict, and only the right answer an accepted one', async () => {
  const target = {
    calling: functionCalling('solution', {}),
    limits: { memoryMb: 64 },
    checking: null,
    differ: (a, b) => firstDifference(a, b),
  };
  const tests = [
    {
      name: 'one',
      group: 'edge',
      points: 1,
      cases: [{ input: '[1]', expected: '"the answer"', size: 1, limitMs: 100 }],
    },
  ];
  const seen = new Set();
  const property = fc.asyncProperty(
    fc.array(fc.oneof(line, line, fc.uint8Array()), { maxLength: 4 }),
    async (parts) => {
      answer = Buffer.concat(parts);
      const runner = new CallRunner({ supply: new BoxSupply('process') }, scriptOf('', 'solution'), target);
      const { verdict, tests: results } = await grade({ tests, stop: 'never', maxOverruns: 3 }, runner);
      seen.add(verdict);
      expect(VERDICTS.slice(1)).toContain(verdict);
      expect(JSON.stringify(results).length).toBeLessThan(20_000);
    },
  );
  await fc.assert(property, { seed: 1, numRuns: 400 });
  expect(seen).toEqual(new Set(['wrong-answer', 'runtime-error']));
});

test('any value encodes as one line, which decodes to the same text again', () => {
  const anything = fc.anything({
    withBigInt: true,
    withMap: true,
    withSet: true,
    withDate: true,
    withNullPrototype: true,
    withSparseArray: true,
    withTypedArray: true,
    stringUnit: 'binary',
  });
  fc.assert(
    fc.property(anything, (given) => {
      const text = encode(given);
      expect(text).not.toContain('\n');
      expect(encode(decode(text))).toBe(text);
    }),
    { seed: 1, numRuns: 1000 },
  );
});
