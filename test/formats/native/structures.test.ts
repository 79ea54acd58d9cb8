import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { SCALES } from '../../../judge/formats/native/cases/random-inputs';
import { suppliedGenerators } from '../../../judge/formats/native/cases/supplied-generators';
import * as k from '../../../judge/formats/native/format';
import { normalize } from '../../../judge/formats/native/normalize';
import { createRandom } from '../../../judge/formats/native/random';
import { conform, inputFault } from '../../../judge/formats/native/validate';
import { buildAll, read } from '../../../judge/values/forms';
import { liveCall } from '../../../judge/values/live-literal';
import { NODE_CLASSES } from '../../../judge/values/nodes';

const digit = k.int(0, 9);
const wide = k.int(-1e6, 1e6);
const max = 2000;
const n = k.int(1, max, { small: 9 });
const PARAMS = {
  'a linked list': { a: k.linkedList(digit, { max, sorted: true }) },
  'a cyclic list': { a: k.linkedList(digit, { max, cycle: true }) },
  'lists of nodes in a list': { a: k.list(k.linkedList(digit, { max: 5 }), { max }) },
  'a tree': { a: k.tree(digit, { max }) },
  'a search tree and a node': { a: k.tree(wide, { min: 1, max, search: true }), b: k.nodeOf('a') },
  'a grid': { a: k.grid(k.oneOf('0', '1'), { max: 40 }) },
  'a square grid': { a: k.grid(digit, { max: 40, square: true }) },
  'a DAG': { n, a: k.graph({ nodes: 'n', edges: { max }, directed: true, acyclic: true }) },
  'a connected, weighted graph': {
    n,
    a: k.graph({ nodes: 'n', edges: { max }, connected: true, weights: digit, first: 1 }),
  },
  'a tree of edges': { n, a: k.graph({ nodes: 'n', edges: { max: max - 1 }, connected: true, acyclic: true }) },
  'adjacency lists': { a: k.graph({ nodes: { max }, weights: digit, simple: false }) },
  'a graph of nodes': { a: k.graphNode({ max }) },
  'a nested list': { a: k.recursive('Nested', (self) => k.union(digit, k.list(self, { max: 9 })), { max }) },
  'a recursive object': {
    a: k.recursive('Item', (self) => k.object({ size: digit, parts: k.list(self, { max: 9 }) }), { max }),
  },
  'a Map of Sets': { a: k.map(wide, k.set(digit, { max: 3 }), { max }) },
  bigints: { a: k.list(k.bigint(-(10n ** 30n), 10n ** 30n), { max }) },
  'texts and records': {
    a: k.record(k.text({ max: 9 }), k.decimal(0, 1), { max }),
    b: k.text({ pattern: /^\d+$/, max: 9 }),
  },
};

const problemOf = (params) =>
  normalize(k.defineProblem({ title: '', topic: '', params, returns: digit, examples: [{ args: [null], result: 0 }] }));

test.each(Object.entries(PARAMS))(
  '%s: what is drawn and generated is allowed, crosses whole, and can be pasted',
  (_, params) => {
    const problem = problemOf(params);
    const drawn = Object.values(SCALES).flatMap((scale) =>
      fc.sample(fc.tuple(...problem.params.map(({ kind }) => kind.arbitrary(fc, scale))), { numRuns: 20, seed: 1 }),
    );
    const allowed = drawn.map((args) => conform(problem, args)).filter(Boolean);
    expect(allowed.length).toBeGreaterThan(0.8 * drawn.length);
    const forms = problem.params.map(({ name, kind }) => [name, kind.form ?? null]);
    const readAll = (live) => live.map((arg, i) => read(arg, forms[i][1]));
    for (const args of allowed) {
      const code = `return ${liveCall((list) => `[${list}]`, args, forms)}`;
      const pasted = new Function(...Object.keys(NODE_CLASSES), code)(...Object.values(NODE_CLASSES));
      expect(readAll(pasted)).toEqual(readAll(buildAll(args, forms)));
      expect(inputFault(problem, readAll(pasted))).toBeUndefined();
    }
    const reached = Object.values(suppliedGenerators(problem)).flatMap((generate) =>
      [problem.sizes.min, 7, problem.sizes.max].map((size) => {
        const args = generate(size, createRandom(size));
        expect(inputFault(problem, args)).toBeUndefined();
        return problem.sizeOf(args);
      }),
    );
    expect(Math.max(...reached)).toBeGreaterThan(problem.sizes.max / 2);
  },
);

test.each([
  [{ a: k.tree(digit) }, [[1, null, null, 2]], 'a[3] has no parent'],
  [{ a: k.tree(digit) }, [[1, 2, null]], 'a ends with null'],
  [{ a: k.tree(digit, { search: true }) }, [[5, 1, 8, null, 6]], 'a is not a search tree'],
  [PARAMS['a search tree and a node'], [[5], 6], 'b is 6, which is not in a'],
  [PARAMS['a cyclic list'], [{ values: [1], pos: 1 }], 'a.pos is 1'],
  [PARAMS['a grid'], [[['0', '1'], ['0']]], 'a[1] has length 1, not 2'],
  [
    PARAMS['a DAG'],
    [
      3,
      [
        [0, 1],
        [1, 2],
        [2, 0],
      ],
    ],
    'a has a cycle',
  ],
  [PARAMS['a DAG'], [2, [[0, 2]]], 'its nodes are 0 to 1'],
  [
    PARAMS['a tree of edges'],
    [
      3,
      [
        [0, 1],
        [1, 0],
      ],
    ],
    'from 1 to 0 twice',
  ],
  [PARAMS['a tree of edges'], [3, [[0, 1]]], 'a is not connected'],
  [PARAMS['a graph of nodes'], [[[2], []]], 'at only one of its ends'],
  [
    PARAMS['a Map of Sets'],
    [
      [
        [1, []],
        [1, []],
      ],
    ],
    'has the key 1 twice',
  ],
  [PARAMS['a nested list'], [[1, ['2']]], 'a[1][0] is a string'],
  [PARAMS.bigints, [[1]], 'not a bigint'],
])('fault %#: an input that breaks its kind is named', (params, args, words) => {
  expect(
    inputFault({ params: Object.entries(params).map(([name, kind]) => ({ name, kind })), rules: {} }, args),
  ).toContain(words);
});

test('any order holds at the level that is asked for, and no other', () => {
  const answers = [
    [[3], [1, 2]],
    [[2, 1], [3]],
    [[3], [2, 1]],
    [[1], [2, 3]],
  ];
  const accepted = (level) => answers.map((answer) => k.anyOrder(level).differ(answer, [[1, 2], [3]]) === null);
  expect(accepted('outer')).toEqual([true, false, false, false]);
  expect(accepted('inner')).toEqual([false, true, false, false]);
  expect(accepted('both')).toEqual([true, true, true, false]);
});
