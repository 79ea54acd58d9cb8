import { expect, test } from 'vitest';
import { classify } from '../../judge/diagnosis/growth-class';
import { netMs, withoutUpkeep } from '../../judge/diagnosis/without-upkeep';

const LARGE = [2, 6250, 12_500, 25_000, 50_000, 100_000];
const ladder = (time, sizes = LARGE) => sizes.map((size) => ({ size, cpuMs: 0.001 + time(size) }));

test.each([
  ['1', () => 0],
  ['1', (n) => Math.log2(n) / 1e4],
  ['sqrt N', (n) => Math.sqrt(n) / 1e3],
  ['N', (n) => n / 1e4],
  ['N', (n) => (n * Math.log2(n)) / 1e5],
  ['N^1.5', (n) => n ** 1.5 / 1e6],
  ['N^2', (n) => n ** 2 / 1e8],
])('%s is told from %s', (name, time) => {
  expect(classify(ladder(time)).class).toBe(name);
});

test('N^3 is told at sizes where a call can take that many steps, and at no others', () => {
  expect(classify(ladder((n) => n ** 3 / 1e7, [2, 63, 125, 250, 500, 1000])).class).toBe('N^3');
  expect(classify(ladder((n) => n ** 3 / 1e13)).class).toBe('unknown');
});

test('doubling with each item is exponential', () => {
  expect(classify(ladder((n) => 2 ** n / 1e5, [2, 12, 14, 17, 20, 23])).class).toBe('exponential');
});

test('a fixed cost does not flatten the curve', () => {
  expect(classify(ladder((n) => 2 + n / 1e4))).toEqual({ class: 'N', exponent: 1 });
});

test('one stray point does not change the class', () => {
  expect(classify(ladder((n) => (n === 25_000 ? 3 : 1) * (n / 1e4))).class).toBe('N');
});

test('a cliff in the engine is not taken for a worse class', () => {
  expect(classify(ladder((n) => (n < 20_000 ? n / 1e5 : n ** 2 / 2e7))).class).toBe('N^2');
});

test.each([
  ['too few points', ladder((n) => n, [2, 10, 20])],
  ['a fixed cost that hides all else', ladder((n) => 50 + n / 1e5)],
  ['a ladder that ends on a cliff', ladder((n) => (n < 60_000 ? n / 1e4 : n / 200))],
  ['steep times that rise and fall', ladder((n) => (n === 25_000 ? 20 : 1) * (n ** 2 / 1e8))],
  ['an exponent between two classes', ladder((n) => n ** 2.53 / 1e10)],
])('%s gives unknown', (_, points) => {
  expect(classify(points).class).toBe('unknown');
});

const LONG = [2, 781, 1563, 3125, ...LARGE.slice(1)];

test('one step since a cliff is enough', () => {
  const sizes = [2, 3906, 7812, 15_624, 31_250, 62_500];
  expect(classify(ladder((n) => (n < 20_000 ? n / 4e4 : n ** 2 / 2.5e7), sizes)).class).toBe('N^2');
});

test('a step in the cost of an item is still linear', () => {
  expect(classify(ladder((n) => (n < 20_000 ? n / 1e5 : n / 2.5e4), LONG)).class).toBe('N');
});

test('a call too quick for N^2 steps is not called quadratic', () => {
  expect(classify(ladder((n) => n ** 2 / 1e10)).class).toBe('unknown');
});

test.each([
  ['N', 'sets in at some size', (n) => n / 1e5, (n) => (n < 20_000 ? 0 : n / 5e3)],
  ['N^2', 'is itself quadratic', (n) => n / 1e5, (n) => n ** 2 / 5e7],
  ['N^2', 'comes on top of quadratic work', (n) => n ** 2 / 1e8, (n) => (n < 20_000 ? 0 : n / 1e3)],
])('growth is %s where upkeep %s', (name, _, work, upkeep) => {
  const timings = LONG.map((size) => {
    const cpuMs = work(size) + upkeep(size);
    return { size, cpuMs, netMs: netMs({ cpuMs, upkeepMs: upkeep(size) / 1.15 }) };
  });
  expect(classify([timings[0], ...withoutUpkeep(timings.slice(1))]).class).toBe(name);
});
