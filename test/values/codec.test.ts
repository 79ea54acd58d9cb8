import fc from 'fast-check';
import { expect, test } from 'vitest';
import { decode, encode, Foreign } from '../../judge/values/codec';
import { firstDifference } from '../../judge/values/difference';
import { literal } from '../../judge/values/literal';

const key = fc.oneof(
  fc.constantFrom('__proto__', 'constructor', '$', '$$', '$a', 'value', ''),
  fc.string({ unit: 'binary' }),
);
const { value } = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 3 },
    fc.oneof(
      fc.double(),
      fc.boolean(),
      fc.constantFrom(null, -0, 'NaN', '\ud800', '\n'),
      fc.string({ unit: 'binary' }),
    ),
    fc.array(tie('value'), { maxLength: 4 }),
    fc.array(fc.tuple(key, tie('value')), { maxLength: 4 }).map(Object.fromEntries),
  ),
}));
const seeded = { seed: 1, numRuns: 300 };

test('any value crosses as one line, unchanged', () => {
  fc.assert(
    fc.property(value, (sent) => {
      expect(encode(sent)).not.toContain('\n');
      expect(literal(decode(encode(sent)))).toBe(literal(sent));
    }),
    seeded,
  );
});

test('a printed value can be pasted as code', () => {
  fc.assert(
    fc.property(value, (printed) => encode(new Function(`return ${literal(printed)}`)()) === encode(printed)),
    seeded,
  );
});

test('a typed array is a plain one, and what no answer can be is named', () => {
  expect(decode(encode(Int32Array.of(1, 2)))).toEqual([1, 2]);
  expect(decode(encode(new Set()))).toEqual(new Foreign('an instance of Set'));
});

test('values compare by value, and a difference has a path', () => {
  expect(firstDifference({ a: -0, b: [Number.NaN] }, { b: [Number.NaN], a: 0 })).toBeNull();
  expect(firstDifference([{ a: [1, 2] }], [{ a: [1, 3] }])).toEqual({ path: '[0].a[1]', message: 'expected 3, got 2' });
  expect(firstDifference([1], [1, 2])?.message).toBe('expected 2 items, got 1');
});

test('writes a long list of objects as JSON does', () => {
  const rows = Array.from({ length: 3000 }, (_, id) => ({ id, name: 'x'.repeat(id % 500 === 0 ? 9000 : id % 7) }));
  expect(encode(rows)).toBe(JSON.stringify(rows));
});
