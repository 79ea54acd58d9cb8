import { createRequire } from 'node:module';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { builtInsFor } from '../../judge/source/built-ins';
import { useJudge } from '../support/judge';
import { scratch } from '../support/scratch';
import { TOTAL } from '../support/total-problem';

const { submit } = useJudge({ problems: join(scratch(TOTAL), 'problems') });
const SUM = 'A.reduce((sum, a) => sum + a, 0)';

function judge(source, { name = 'main.ts', ...options } = {}) {
  return submit(join(scratch({ [name]: source }), name), { problem: 'total', ...options });
}

async function expectAccepted(source, options?) {
  const { verdict, error } = await judge(source, options);
  expect({ verdict, error }).toEqual({ verdict: 'accepted', error: null });
}

/** A file that is right if `holds` is true after `code`. */
const rightIf = (code, holds) => `${code}\nexport function solution(A: number[]) { return (${holds}) ? ${SUM} : -99; }`;

describe('priority queues', () => {
  const min = 'const q = new MinPriorityQueue(); q.enqueue(10); q.enqueue(9);';

  test.each([
    [min, 'q.front() === 9'],
    [min, 'q.front()?.element === 9'],
    [`${min} const { priority } = q.dequeue();`, 'priority === 9'],
    [`${min} const top = q.isEmpty() ? null : q.front();`, 'top?.priority === 9'],
    [min, 'q.toArray().map((it) => it.element).join() === "9,10"'],
    [`${min} // q.front().element`, 'q.front() === 9'],
    [`${min} const task = JSON.parse('{"priority":1}');`, 'q.front() === 9 && task.priority === 1'],
    [`${min} const own = { element: 1 };`, 'q.front() === 9 && own.element === 1'],
    [
      `${min} const r = new MaxPriorityQueue((it) => it.priority); r.push({ priority: 1, element: 2 });`,
      'q.front() === 9 && r.front().element === 2',
    ],
    ['const q = new MaxPriorityQueue(); q.enqueue([1], 1).enqueue([2], 0);', 'q.front().element[0] === 1'],
    ['const q = new MaxPriorityQueue((a, b) => b - a); q.enqueue(1).enqueue(2);', 'q.front().element === 2'],
    ['const q = new MinPriorityQueue({ priority: (it) => -it }); q.enqueue(1).enqueue(2);', 'q.front().element === 2'],
    ['const q = new MaxPriorityQueue({ compare: (a, b) => a - b }); q.enqueue(2).enqueue(1);', 'q.front() === 1'],
    ['const q = new PriorityQueue({ compare: (a, b) => b - a }); q.enqueue(1).enqueue(2);', 'q.front() === 2'],
    ['const q = MaxPriorityQueue.fromArray([1, 3, 2]);', 'q.front() === 3 && q instanceof MaxPriorityQueue'],
    ['const q = MinPriorityQueue.from([["a", 2], ["b", 1]]);', 'q.front().element === "b"'],
    [`const old = (q) => q.front().element;\nconst old = (q) => q.front();\n${min}`, 'old(q) === 9'],
  ])('%s %s', (code, holds) => expectAccepted(rightIf(code, holds)));

  test('of the older form give what version 5 gives', () => {
    const run = `[MinPriorityQueue, MaxPriorityQueue].map((Class) => {
      const q = new Class();
      for (const n of [5, -1, '30', 0, 7]) q.enqueue(n);
      q.enqueue('x', 0.5);
      return [q.toArray(), q.front(), q.dequeue().element, q.size(), q.clear(), q.dequeue()];
    })`;
    const real = createRequire(import.meta.url)('priority-queue-5');
    const given = new Function(...Object.keys(real), `return ${run}`)(...Object.values(real));
    return expectAccepted(rightIf('', `JSON.stringify(${run}) === ${JSON.stringify(JSON.stringify(given))}`));
  });
});

describe('libraries and node classes, also under typecheck', () => {
  test.each([
    [
      '',
      'new Queue([1]).front() + new Deque([1]).back() + new Stack([1]).peek() + MaxHeap.heapify([1, 2]).root() === 5',
    ],
    ['const q = new MinPriorityQueue<number>(); q.enqueue(1);', 'q.front().element === 1'],
    ['const q = new PriorityQueue<number[]>((a, b) => a[0] - b[0]); q.push([1]);', 'q.front()[0] === 1'],
    ['', '_.sortBy([1, 2], (n) => -n)[0] === 2 && _([1]).sum() === 1'],
    [
      "import lo, { uniq } from 'lodash'; import max from 'lodash/max'; import { min } from 'lodash-es';",
      'lo.sumBy(uniq([1, 1]), (n) => n) === max([1]) && min([1]) === 1',
    ],
    [
      "import { MinPriorityQueue as Q } from '@datastructures-js/priority-queue'; const { Deque } = require('@datastructures-js/deque');",
      'new Q().enqueue(1).front() === new Deque([1]).front()',
    ],
    [
      'class Queue { own = 1 } class ListNode { value = 1 } const _ = { own: 1 };',
      'new Queue().own + new ListNode().value + _.own === 3',
    ],
    ['const n: TreeNode = new TreeNode(1, new TreeNode());', 'n.left?.val === 0 && new Node(1).neighbors.length === 0'],
    ["import { ListNode, _Node } from 'tsjudge';", 'new ListNode(1).next === null && new _Node().val === 0'],
    [
      "import { ListNode as L } from '../lib/lists'; import TreeNode from './tree';",
      'new L(1).val === 1 && new TreeNode().left === null',
    ],
    [
      "const ListNode = require('./list'); const { TreeNode } = require('../tree');",
      'new ListNode().next === null && new TreeNode().left === null',
    ],
  ])('%s %s', (code, holds) => expectAccepted(rightIf(code, holds), { typecheck: true }));

  test('a wrong use of a node is a type error', async () => {
    const { error } = await judge(rightIf('', 'new ListNode().left'), { typecheck: true });
    expect(error.message).toContain("'left' does not exist");
  });

  test('any other export of a missing file is refused once it is used', async () => {
    const from = "import { ListNode, build } from './lists';";
    await expectAccepted(rightIf(`${from} const never = () => build();`, 'new ListNode()'));
    expect(await judge(rightIf(from, 'build(new ListNode())'))).toMatchObject({
      verdict: 'compile-error',
      error: { message: expect.stringContaining('Cannot import "./lists"') },
    });
  });

  test('cost nothing to a file that does not use them', () => {
    const code = 'const queue = Array.from(A, (_, i) => i); for (const _ of A) pattern.test(it);';
    expect(builtInsFor([{ code, imports: {}, awaits: false }], 'context')).toEqual([]);
  });
});

describe('of several definitions the last counts', () => {
  const FORMS = [
    (body) => `function solution(A) { return ${body}; }`,
    (body) => `export function solution(A) { return ${body}; }`,
    (body) => `export default function solution(A) { return ${body}; }`,
    (body) => `const solution = (A) => ${body}\nconsole.log(solution([1]))`,
    (body) => `export let solution = function (A) { return ${body}; };`,
    (body) => `export var solution = (A) => ${body};`,
    (body) => `const solution = (A) => ${body};\nexport default solution;`,
    (body) => `const solution = (A) => ${body};\nmodule.exports = { solution };`,
    (body) => `class Solution { solution(A) { return ${body}; } }\n[1].map((n) => new Solution().solution([n]));`,
    (body) => `export default class Solution { solution(A) { return ${body}; } }`,
  ];

  test.each(
    FORMS.flatMap((form, i) => [
      `${form(-99)}\n${form(SUM)}`,
      `${FORMS.at(i > 7 ? 17 - i : i ? i - 1 : 4)(-99)}\n${form(SUM)}`,
    ]),
  )('%s', (source) => expectAccepted(source));

  test.each([
    `const solution = () => -99;\nconst A = 1;\nfunction solution(A) { return ${SUM}; }\nconst A = 2;`,
    `class Solution {}\nfunction Solution() {}\nSolution.prototype.solution = function (A) { return ${SUM}; };`,
    `var solution = () => -99;\nvar solution = (A) => ${SUM};\ndescribe('it', () => { it('x', () => expect(1).toBe(2)); });`,
    `const { test } = require('vitest');\nlet solution = (A) => ${SUM};\ntest('x', () => { throw 1; });`,
  ])('in JavaScript: %s', (source) => expectAccepted(source, { name: 'main.js' }));

  test('and lines stay where they are', async () => {
    const source = 'export\nclass Solution {\n}\nexport\nclass Solution {\n  solution() {\n    null.x;\n  }\n}';
    expect((await judge(source)).error).toMatchObject({ line: 7, column: 10 });
  });

  test('a constant that is declared twice by a slip stays an error', async () => {
    expect((await judge(rightIf('const a = 1; const a = 2;', 'a'))).verdict).toBe('compile-error');
  });
});
