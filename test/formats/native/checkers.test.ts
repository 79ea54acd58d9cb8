import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { anyOrder, tolerance } from '../../../judge/formats/native/checkers';

describe('tolerance', () => {
  const { differ, description } = tolerance(1e-9);

  test('is absolute near zero, and relative above 1', () => {
    expect(differ(9e-10, 0)).toBeNull();
    expect(differ(2e-9, 0)).not.toBeNull();
    expect(differ(-1e12 - 900, -1e12)).toBeNull();
    expect(differ(-1e12 - 1100, -1e12)).not.toBeNull();
  });

  test('reaches numbers at any depth, and names the first that is off', () => {
    expect(differ({ a: [0.1 + 0.2] }, { a: [0.3] })).toBeNull();
    expect(differ({ a: [0.3, 0.5] }, { a: [0.3, 0.4] })).toEqual({ path: '.a[1]', message: 'expected 0.4, got 0.5' });
  });

  test.each([
    [Number.NaN, 0],
    [0, Number.NaN],
    [Number.POSITIVE_INFINITY, Number.MAX_VALUE],
    [Number.MAX_VALUE, Number.POSITIVE_INFINITY],
    [null, 0],
    ['0.5', 0.5],
    [[], null],
  ])('does not take %o for %o', (actual, expected) => {
    expect(differ(actual, expected)).not.toBeNull();
  });

  test('wants a key named __proto__ like any other', () => {
    const expected = JSON.parse('{"__proto__":0.5}');
    expect(differ(JSON.parse('{"__proto__":0.5000000001}'), expected)).toBeNull();
    expect(differ({}, expected)).toEqual({ path: '.__proto__', message: 'expected 0.5, but the key is missing' });
  });

  test('states its margin, which must be positive', () => {
    expect(description).toContain('off by 1e-9');
    expect(() => tolerance(0)).toThrow('positive margin');
    expect(() => tolerance(Number.NaN)).toThrow('positive margin');
  });
});

describe('anyOrder', () => {
  const { differ } = anyOrder();

  test('accepts every order of the items, and no list that lacks one', () => {
    const listAndShuffle = fc
      .array(fc.jsonValue({ maxDepth: 2 }), { minLength: 1 })
      .chain((items) => fc.tuple(fc.constant(items), fc.shuffledSubarray(items, { minLength: items.length })));
    fc.assert(
      fc.property(listAndShuffle, ([items, shuffled]) => {
        expect(differ(shuffled, items)).toBeNull();
        expect(differ(shuffled.slice(1), items)).not.toBeNull();
      }),
      { seed: 1 },
    );
  });

  test('compares items by value', () => {
    expect(differ([Number.NaN, { b: -0, a: 1 }], [{ a: 1, b: 0 }, Number.NaN])).toBeNull();
  });

  test.each([
    [[1, 1], [1, 2], '[1]', '1 is one too many'],
    [['1'], [1], '[0]', '"1" is not expected'],
    [[[2, 1]], [[1, 2]], '[0]', '[2, 1] is not expected'],
    [[['a,b']], [['a', 'b']], '[0]', '["a,b"] is not expected'],
    [[{}], [JSON.parse('{"__proto__":1}')], '[0]', '{} is not expected'],
    [[2], [2, 0], '', 'expected 2 items, got 1: 0 is missing'],
    [null, [], '', 'expected an array, got null'],
    [[], null, '', 'expected null, got an array ([])'],
  ])('says why %j is not %j', (actual, expected, path, message) => {
    expect(differ(actual, expected)).toEqual({ path, message });
  });
});
