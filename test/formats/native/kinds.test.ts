import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { SCALES } from '../../../judge/formats/native/cases/random-inputs';
import {
  bool,
  decimal,
  drawn,
  int,
  list,
  nullable,
  object,
  oneOf,
  record,
  text,
  tuple,
  union,
} from '../../../judge/formats/native/format';
import { decode, encode } from '../../../judge/values/codec';

const digit = int(0, 9);
const word = text({ max: 12 });
const point = object({ x: digit, y: digit });

function draw(kind, scale, numRuns = 200) {
  return fc.sample(kind.arbitrary(fc, scale), { seed: 1, numRuns, unbiased: true });
}

function drawAtAllScales(kind) {
  return Object.values(SCALES).flatMap((scale) => draw(kind, scale, 100));
}

describe('validation', () => {
  test.each([
    [digit, 10, 'x is 10, not an integer from 0 to 9'],
    [digit, 1.5, 'x is 1.5, not an integer from 0 to 9'],
    [digit, '5', 'x is a string ("5"), not a number'],
    [decimal(), Number.POSITIVE_INFINITY, 'x is Infinity, not a finite number'],
    [decimal(0, 1), Number.NaN, 'x is NaN, not a number from 0 to 1'],
    [decimal(0, 1, { places: 1 }), 0.25, 'x is 0.25, not a number from 0 to 1 with at most 1 decimal place'],
    [text({ max: 1 }), '😀', 'x has length 2, not at most 1'],
    [text({ alphabet: 'a-]' }), 'a-b', 'x[2] is "b", not one of "a-]"'],
    [text({ pattern: /^\d+$/, means: 'a whole number' }), '1x', 'x is "1x", not a whole number'],
    [bool(), 1, 'x is a number (1), not false or true'],
    [oneOf(-1, 0, 1), 2, 'x is a number (2), not -1, 0 or 1'],
    [nullable(word), undefined, 'x is nothing (undefined), not a string or null'],
    [nullable(point), { x: 1, y: 10 }, 'x.y is 10, not an integer from 0 to 9'],
    [union(word, digit), 10, 'x is 10, not an integer from 0 to 9'],
    [nullable(union(digit, word)), true, 'x is a boolean (true), not a number or a string or null'],
    [list(digit, { min: 1 }), [], 'x has length 0, not at least 1'],
    [list(list(digit)), [[1], [2, null]], 'x[1][1] is null, not a number'],
    [list(digit, { sorted: true }), [2, 1], 'x is not sorted: 1 follows 2'],
    [list(digit, { distinct: true }), [0, -0], 'x holds -0 twice, but its items must be distinct'],
    [
      list(point, { distinct: true }),
      [
        { x: 1, y: 2 },
        { y: 2, x: 1 },
      ],
      'x holds { y: 2, x: 1 } twice, but its items must be distinct',
    ],
    [tuple(word, digit), ['a'], 'x has length 1, not 2'],
    [tuple(word, digit), ['a', 'b'], 'x[1] is a string ("b"), not a number'],
    [point, [1, 2], 'x is an array ([1, 2]), not an object'],
    [point, { x: 1 }, 'x.y is missing'],
    [point, { x: 1, y: 2, z: 3 }, 'x has the unknown field "z"'],
    [record(word, digit), { 'a b': 10 }, 'x["a b"] is 10, not an integer from 0 to 9'],
    [record(text({ max: 1 }), digit), { ab: 1 }, `x's key "ab" has length 2, not at most 1`],
    [record(word, digit, { max: 1 }), { a: 1, b: 2 }, 'x has 2 keys, not at most 1'],
  ])('names the place and the cause: %#', (kind, value, message) => {
    expect(`x${kind.fault(value)}`).toBe(message);
  });

  test('allows NaN and infinities where they are asked for', () => {
    const kind = decimal(0, Number.POSITIVE_INFINITY, { nan: true });
    const values = drawAtAllScales(kind);
    expect(values).toContain(Number.POSITIVE_INFINITY);
    expect(values.some(Number.isNaN)).toBe(true);
    expect(kind.fault(Number.NEGATIVE_INFINITY)).toBeDefined();
  });

  test('does not take a number and its text for a repeat', () => {
    expect(list(union(digit, word), { distinct: true }).fault([1, '1'])).toBeUndefined();
  });

  test.each([
    [() => int(2, 1), 'not a range'],
    [() => decimal(2, 1), 'empty range'],
    [() => decimal(0, 1, { places: -1 }), 'from 0 to 15'],
    [() => text({ alphabet: '' }), 'at least one character'],
    [() => oneOf(), 'at least one value'],
    [() => union(), 'at least one kind'],
    [() => list(digit, { min: 2, max: 1 }), 'no length'],
    [() => list(point, { sorted: true }), 'as a rule'],
  ])('refuses a kind that makes no sense: %#', (make, message) => {
    expect(make).toThrow(message);
  });
});

describe('random and boundary values', () => {
  const kinds = {
    'wide integers': int(-1e15, 1e15),
    'negative integers': int(-9, -3, { small: -5 }),
    'any decimal': decimal(),
    money: decimal(-1000, 1000, { places: 2 }),
    'a narrow range of decimals': decimal(0.01, 0.09, { places: 2 }),
    'tiny decimals': decimal(1e-7, 2e-7),
    'huge decimals': decimal(1e20, 1e30),
    'short Unicode': text({ min: 1, max: 2 }),
    'an alphabet': text({ min: 3, max: 9, alphabet: 'ACGT' }),
    'a union': nullable(union(digit, word, bool(), point)),
    'strictly rising numbers': list(int(0, 1000), { min: 5, max: 50, distinct: true, sorted: true }),
    'distinct texts': list(word, { min: 2, max: 50, distinct: true, sorted: true }),
    'distinct flags': list(bool(), { max: 2, distinct: true }),
    'nested lists': list(list(tuple(word, nullable(digit)), { max: 9 }), { max: 9 }),
    records: list(record(word, point, { min: 1, max: 9 }), { max: 9 }),
  };

  test.each(Object.entries(kinds))('are allowed, and survive encoding: %s', (_, kind) => {
    const boundaries = [0, 2].flatMap((spare) => [kind.boundary('least', spare), kind.boundary('greatest', spare)]);
    const values = [...drawAtAllScales(kind), ...boundaries];
    expect(values.map((value) => kind.fault(value)).filter(Boolean)).toEqual([]);
    expect(decode(encode(values))).toEqual(values);
    expect(new Set(values.map(encode)).size).toBeGreaterThan(2);
  });

  test.each([0, 3, 20])('match a pattern, at a least length of %i', (min) => {
    for (const value of drawAtAllScales(text({ pattern: /^[a-f]+$/, min, max: 500 }))) {
      expect(value).toMatch(/^[a-f]+$/);
      expect(value.length).toBeGreaterThanOrEqual(min);
    }
  });

  test('are the same for one seed', () => {
    expect(drawAtAllScales(kinds.records)).toEqual(drawAtAllScales(kinds.records));
  });

  test('stay small on both sides of zero', () => {
    const kind = int(-1e15, 1e15, { small: 100 });
    const values = drawAtAllScales(kind);
    expect([Math.min(...values), Math.max(...values)]).toEqual([-100, 100]);
    expect([kind.boundary('least', 0), kind.boundary('greatest', 0)]).toEqual([-100, 100]);
  });

  test('reach the length given as small, and no further', () => {
    const lengths = draw(list(digit, { max: 1000, small: 30 }), SCALES['any values']).map(({ length }) => length);
    expect(Math.max(...lengths)).toBe(30);
  });

  test('include awkward texts, and only well-formed ones', () => {
    const values = drawAtAllScales(word);
    expect(values).toEqual(expect.arrayContaining(['', 'constructor', '__proto__', '10']));
    expect(values.some((value) => value.includes('😀'))).toBe(true);
    expect(values.filter((value) => !value.isWellFormed())).toEqual([]);
  });

  test("come from an author's own arbitrary, under the same constraints", () => {
    const kind = drawn(digit, (library) => library.constant(7));
    expect(new Set(drawAtAllScales(kind))).toEqual(new Set([7]));
    expect(kind.fault(10)).toBe(digit.fault(10));
  });
});

describe('keys that plain objects inherit', () => {
  test('are checked like any other', () => {
    expect(record(word, digit).fault(JSON.parse('{"__proto__":1}'))).toBeUndefined();
    expect(record(word, digit).fault(JSON.parse('{"__proto__":10}'))).toMatch(/^\.__proto__ is 10/);
    expect(point.fault(JSON.parse('{"x":1,"y":2,"__proto__":3}'))).toBe(' has the unknown field "__proto__"');
    expect(object({ constructor: digit }).fault({})).toBe('.constructor is missing');
  });

  test('are drawn as keys, and leave the prototype alone', () => {
    for (const kind of [record(word, point, { max: 9 }), object({ ['__proto__']: point })]) {
      const values = drawAtAllScales(kind);
      expect(values.some((value) => Object.hasOwn(value, '__proto__'))).toBe(true);
      expect(values.every((value) => Object.getPrototypeOf(value) === Object.prototype)).toBe(true);
    }
  });
});

describe('types', () => {
  test.each([
    [list(nullable(word)), '(string | null)[]'],
    [list(tuple(word, nullable(digit))), '[string, number | null][]'],
    [list(union(point, list(word))), '({ x: number; y: number } | string[])[]'],
    [list(record(word, nullable(digit))), 'Record<string, number | null>[]'],
    [list(oneOf('a | b')), '"a | b"[]'],
    [list(oneOf('<', '"', '>')), '("<" | "\\"" | ">")[]'],
    [nullable(union(nullable(digit), decimal())), 'number | null'],
    [object({ 'first name': word, on: bool() }), '{ "first name": string; on: boolean }'],
  ])('are written as TypeScript: %#', (kind, type) => {
    expect(kind.type).toBe(type);
  });
});

describe('printed constraints', () => {
  test.each([
    [int(1, 1e9), ['x is an integer from 1 to 1,000,000,000']],
    [int(-1e15, 2e12), ['x is an integer from -10^15 to 2,000,000,000,000']],
    [int(0, 1), ['x is 0 or 1']],
    [int(5, 5), ['x is 5']],
    [int(1), ['x is an integer from 1 up']],
    [decimal(undefined, 5, { nan: true }), ['x is a number up to 5, or NaN']],
    [text({ min: 1, max: 1 }), ['x is a string of 1 character']],
    [text({ max: 5, alphabet: '()' }), ['x has 0 to 5 characters, and is made of "()"']],
    [nullable(union(digit, word)), ['x is an integer from 0 to 9, or a string of 0 to 12 characters, or null']],
    [nullable(object({ on: bool() })), ['x is { on: boolean }, or null', 'x.on is false or true']],
    [nullable(list(int(0, 1), { max: 3 })), ['x has 0 to 3 items, or is null', 'x[i] is 0 or 1']],
    [
      union(tuple(bool()), object({ n: int(0, 1) })),
      [
        'x is [boolean], or { n: number }',
        'x[0] is false or true, where x is [boolean]',
        'x.n is 0 or 1, where x is { n: number }',
      ],
    ],
    [
      list(list(int(0, 1), { min: 1 }), { max: 3, distinct: true }),
      ['x has 0 to 3 items, all different', 'x[i] has 1 or more items', 'x[i][j] is 0 or 1'],
    ],
    [
      record(word, int(0, 1), { max: 4 }),
      ['x has 0 to 4 keys', 'each key of x is a string of 0 to 12 characters', 'x[key] is 0 or 1'],
    ],
  ])('read as sentences: %#', (kind, lines) => {
    expect(kind.describe('x')).toEqual(lines);
  });
});
