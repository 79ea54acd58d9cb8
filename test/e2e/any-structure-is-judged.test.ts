import { expect, test } from 'vitest';
import { tsjudge } from '../support/cli';
import { scratch } from '../support/scratch';

/** A problem of problem.ts and reference.ts alone, and the result of each source on it. */
async function judged(fields: string, reference: string, ...sources: string[]) {
  const define = fields.includes('className') ? 'defineClassProblem' : 'defineProblem';
  const cwd = scratch({
    'problems/it/statement.md': 'Do it.',
    'problems/it/problem.ts': `import * as k from 'tsjudge'; const digit = k.int(0, 9);
      export default k.${define}({ title: 'It', topic: 'own', performance: false, ${fields} });`,
    'problems/it/reference.ts': reference,
    ...Object.fromEntries([reference, ...sources].map((source, i) => [`tries/${i}.ts`, source])),
  });
  const { stdout, stderr } = await tsjudge(['submit', 'tries', '-p', 'it', '-f', 'json'], { cwd });
  const [own, ...results] = JSON.parse(stdout).results;
  expect(own, stderr + own.error?.message).toMatchObject({ verdict: 'accepted' });
  return Object.assign(results, { cwd });
}
const causes = (results) => results.map(({ verdict, counterexample }) => counterexample?.message ?? verdict);

test('a chain of 100,000 nodes crosses both ways, whatever the class of its nodes', async () => {
  const results = await judged(
    'params: { head: k.linkedList(digit, { max: 100_000 }) }, returns: k.linkedList(digit), examples: [{ args: [[1, 2]], result: [2, 1] }]',
    'export function solution(h) { let r = null; for (; h; h = h.next) r = new ListNode(h.val, r); return r; }',
    'function solution(h, r = null) { return h ? solution(h.next, { val: h.val, next: r ?? undefined }) : r; }',
    `class ListNode { constructor(next, val) { this.next = next; this.val = val; } rest() { return this.next; } }
     function solution(h) { let r = null; for (; h instanceof ListNode; h = h.rest()) r = new ListNode(r, h.val); return r; }`,
    'function solution(h) { if (h?.next) h.next.next = h; return h?.next ?? h; }',
  );
  expect(causes(results)).toEqual(['accepted', 'accepted', expect.stringContaining('whose last node links back')]);
  expect(results[2].counterexample.text.call).toBe('solution(/* [0, 0] */ new ListNode(0, new ListNode(0)))');
  const { stdout } = await tsjudge(['verify'], { cwd: results.cwd });
  expect(stdout.replace(/\s+/g, ' ')).toMatch(/there is no generators.ts.*there is no brute.ts.*1 passed/);
});

test('a failing tree is shrunk, and handed to the report as a drawing', async () => {
  const depth = (join) => `export function solution(t) { return t ? 1 + ${join} : 0; }`;
  const [{ counterexample }] = await judged(
    'params: { root: k.tree(digit, { max: 500 }) }, returns: k.int(), examples: [{ args: [[1]], result: 1 }]',
    depth('Math.max(solution(t.left), solution(t.right))'),
    depth('(solution(t.left) || solution(t.right))'),
  );
  expect(counterexample.args).toEqual([[0, 0, 0, null, null, 0]]);
  expect(counterexample.drawings).toEqual([{ label: 'root', is: 'tree', levels: ['0', '0', '0', null, null, '0'] }]);
});

test('an answer in place is the argument, and not what is returned', async () => {
  const results = await judged(
    "params: { g: k.grid(digit, { max: 9 }) }, returns: k.inPlace('g', k.grid(digit)), examples: [{ args: [[[1], [2]]], result: [[2], [1]] }]",
    'export function solution(g) { g.reverse(); }',
    'function solution(g) { return g.toReversed(); }',
  );
  expect(causes(results)[0]).toContain('g was left as it was');
  expect(results[0].counterexample.args).toEqual([[[1], [0]]].map((rows) => expect.arrayContaining(rows)));
});

test('with a count, only the front of the list is the answer', async () => {
  const pack = 'const d = [...new Set(a)]; d.forEach((x, i) => { a[i] = x; });';
  const results = await judged(
    "params: { a: k.list(digit, { max: 99 }) }, returns: k.inPlace('a', k.list(digit), { upToResult: true }), examples: [{ args: [[1, 1]], result: [1] }]",
    `export function solution(a) { ${pack} return d.length; }`,
    `function solution(a) { ${pack} }`,
    'function solution(a) { return new Set(a).size; }',
  );
  expect(causes(results)).toEqual([expect.stringContaining('no count'), expect.stringContaining('at [1]')]);
});

test('a deep copy shares no node', async () => {
  const results = await judged(
    'params: { node: k.graphNode({ max: 50 }) }, returns: k.deepCopy(k.graphNode()), examples: [{ args: [[[2], [1]]], result: [[2], [1]] }]',
    'export const solution = (node) => structuredClone(node);',
    'const solution = (node) => node && new Node(node.val, node.neighbors);',
  );
  expect(causes(results)[0]).toContain('shares a part with the input');
  expect(results[0].counterexample.args).toEqual([[[]]]);
});

test('a round trip goes through the text alone', async () => {
  const results = await judged(
    "name: 'save', params: { root: k.tree(digit, { max: 50 }) }, returns: k.roundTrip('load', k.tree(digit)), examples: [{ args: [[1]], result: [1] }]",
    'export const save = (root) => JSON.stringify(root); export const load = (text) => JSON.parse(text);',
    'class Codec { save(root) { return JSON.stringify([root]); } load(text) { return JSON.parse(text)[0]; } }',
    "let kept = null; function save(root) { kept = structuredClone(root); return ''; } function load() { return kept; }",
    'const save = (root) => structuredClone(root); const load = (root) => root;',
    "function save() { return ''; }",
  );
  expect(results.map(({ verdict }) => verdict)).toEqual(['accepted', 'wrong-answer', 'wrong-answer', 'compile-error']);
});

test('a Map, a Set and a bigint are given as such, and the order of a result does not count', async () => {
  const results = await judged(
    `params: { s: k.set(k.bigint(0n, 10n ** 20n), { max: 99 }) }, returns: k.map(k.bigint(), k.bigint()),
     examples: [{ args: [[3n, 2n]], result: [[3n, 4n], [2n, 3n]] }]`,
    'export const solution = (s) => new Map([...s].map((x) => [x, x + 1n]));',
    'const solution = (s) => new Map([...s].reverse().filter((x) => s.has(x)).map((x) => [x, x + 1n]));',
    'const solution = (s) => [...s].map((x) => [x, x + 1n]);',
    'const solution = (s) => new Map([...s].map((x) => [x, BigInt(Number(x) + 1)]));',
  );
  expect(causes(results).slice(0, 2)).toEqual(['accepted', expect.stringContaining('not a Map')]);
  expect(results[2].counterexample.text.call).toMatch(/^solution\(new Set\(\[\d{16}n\]\)\)$/);
});

test('a class takes and gives nodes too', async () => {
  const walker = (side) =>
    `export class Walker { constructor(root) { this.at = root; } step() { return (this.at = this.at?.${side} ?? null); } }`;
  const [{ counterexample }] = await judged(
    `className: 'Walker', params: { root: k.tree(digit, { max: 20 }) }, methods: { step: { returns: k.tree(digit) } }, calls: { max: 9 },
     examples: [{ args: [[[1, 2]], [['step']]], result: [[2]] }]`,
    walker('left'),
    walker('right'),
  );
  expect(counterexample.text.call).toContain('new Walker(/* [0, 0] */ new TreeNode(0, new TreeNode(0)));');
});
