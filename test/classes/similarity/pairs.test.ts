import { describe, expect, test } from 'vitest';
import { compareClass } from '../../../judge/classes/similarity/pairs';
import { markedPair } from '../../../judge/report/similarity/listing';

function compare(sources: (string | string[])[], starter = '') {
  const solutions = sources.map((own, i) => ({
    problem: 'p',
    student: { name: `s${i}` },
    files: [own].flat().map((source, n) => ({ name: `file-${n}.ts`, source })),
  }));
  const found = compareClass({ solutions, notes: [] }, new Map([['p', { starter }]]), 0.5);
  const listed = found.pairs.map(({ a, b, similarity }) => `${a.student.name} ${b.student.name} ${similarity}`);
  return { ...found, listed };
}

const SHORT = `export function solution(A: number[]): number {
  const seen = new Set<number>();
  for (const value of A) if (value > 0) seen.add(value);
  let next = 1;
  while (seen.has(next)) next++;
  return next;
}`;
const GCD = 'function gcd(a, b) { while (b !== 0) { [a, b] = [b, a % b]; } return Math.abs(a); }';
const SORTED =
  'function f(A) { A.sort((x, y) => x - y); let m = 1; A.forEach((v) => { if (v === m) m++; }); return m; }';

/** A solution that is like no other. */
const unique = (n: number) =>
  `function f(a) { let t = ${n}01; t = (a[${n}02] * ${n}03) % ${n}04; t ^= a[${n}05] + ${n}06; return t - ${n}07; }`;
const others = (count: number) => Array.from({ length: count }, (_, i) => unique(i + 1));

describe('a copy is not hidden by', () => {
  test.each([
    ['names', SHORT, SHORT.replaceAll('seen', 'process').replaceAll('next', 'n').replaceAll('A', 'xs')],
    ['layout and comments', SHORT, SHORT.replaceAll('\n', ' /* mine */ ')],
    [
      'removed types',
      `type N = number; interface I { a: N }\n${SHORT}`,
      SHORT.replace(/: number(\[\])?|<number>/g, ''),
    ],
    ['casts', SHORT, SHORT.replace('of A', 'of (A as number[])!')],
    ['an arrow', SHORT, SHORT.replace('function solution', 'const solution = ').replace(' {', ' => {')],
    ['a short arrow', SORTED, SORTED.replace('(x, y) => x - y', 'function (p, q) { return p - q; }')],
    ['var', SHORT, SHORT.replace(/const|let/g, 'var')],
    ['braces', SHORT, SHORT.replace(/(if .*;)/, '{ $1 }').replace('next++;', '{ next++; }')],
    ['a default export', SHORT, SHORT.replace('export', 'export default')],
    ['CommonJS', SHORT, `'use strict';\n${SHORT.replace('export ', '')}\nmodule.exports = { solution };`],
    ['an assigned export', SHORT, SHORT.replace('export', 'exports.solution =')],
    ['other operators', SHORT, SHORT.replace('next++', 'next = next + 1').replace('value > 0', '0 < value')],
    ['the order of functions', `${SHORT}\n${GCD}\n${SORTED}`, `${SORTED}\n${SHORT}\n${GCD}`],
    ['a second file', `${SHORT}\n${GCD}`, [`import { gcd } from './gcd';\n${SHORT}`, `export ${GCD}`]],
    [
      'the order of methods, and renamed fields',
      'class A { private size: number; constructor(private items: number[]) {} put(x: number) { this.items[this.size++ % 8] = x; } top() { return this.items.at(-1) ?? 0; } }',
      'class B { peek() { return this.xs.at(-1) ?? 0; } constructor(xs) { this.xs = xs; } add(v) { this.xs[this.n++ % 8] = v; } }',
    ],
  ])('%s', (_, original, copy) => {
    expect(copy).not.toBe(original);
    expect(compare([original, copy]).listed).toEqual(['s0 s1 1']);
  });
});

test('different solutions are not listed', () => {
  expect(compare([SHORT, SORTED, GCD]).listed).toEqual([]);
});

test.each([2, 3, 4, 30])('a pair is found in a class of %i', (size) => {
  expect(compare([SHORT, SHORT, ...others(size - 2)]).listed).toEqual(['s0 s1 1']);
});

test('a ring of 5 is found among 30', () => {
  const { pairs } = compare([...Array(5).fill(SHORT), ...others(25)]);
  expect(pairs.map(({ similarity }) => similarity)).toEqual(Array(10).fill(1));
});

test('starter code does not count, even in a class of 2', () => {
  const sources = others(2).map((own) => `${SHORT}\n${GCD}\n${own}`);
  expect(compare(sources).listed).toHaveLength(1);
  expect(compare(sources, `${SHORT}\n${GCD}`).listed).toEqual([]);
});

test('what most of the class has does not count, and who has nothing else is named', () => {
  const { listed, notes } = compare([SHORT, SHORT, ...[...others(3), SORTED, SORTED].map((own) => `${SHORT}\n${own}`)]);
  expect(listed).toEqual(['s5 s6 1']);
  expect(notes.map(({ student }) => student.name)).toEqual(['s0', 's1']);
});

test('two equal one-liners are no evidence', () => {
  expect(compare(Array(2).fill('const f = (A) => new Set(A).size;')).listed).toEqual([]);
});

test('files that do not parse are named, and compared with each other', () => {
  const broken = SHORT.replace('while (', 'while ((');
  const { listed, notes } = compare([broken, broken.replaceAll('seen', 'all'), SORTED]);
  expect(listed).toEqual(['s0 s1 1']);
  expect(notes.map(({ note }) => note)).toEqual(Array(2).fill(expect.stringContaining('file-0.ts does not parse')));
});

test.each([
  ['nested too deeply', `x = ${'['.repeat(100_000)}`],
  ['first 50,000 tokens', `x = [${'1,'.repeat(50_001)}]`],
  ['first 100 files', Array(101).fill(GCD)],
  ['more than 3 files do not parse', [...Array(4).fill('f(('), SHORT]],
])('a solution past a limit is named, and stops nothing: %s', (note, source) => {
  const { listed, notes } = compare([SHORT, SHORT, source]);
  expect(listed).toEqual(['s0 s1 1']);
  expect(notes).toContainEqual({ problem: 'p', student: { name: 's2' }, note: expect.stringContaining(note) });
});

test('only shared code is marked', () => {
  const { pairs } = compare([`${GCD}\n${SHORT.replace('\n', '\n  // mine\n')}\n${unique(1)}`, `${SHORT}\n${GCD}`], GCD);
  const [{ lines }] = markedPair(pairs[0])[0].files;
  const marked = lines.flatMap((pieces, i) => (pieces.some(({ isShared }) => isShared) ? [i + 1] : []));
  expect(marked).toEqual([2, 4, 5, 6, 7, 8, 9]);
});
