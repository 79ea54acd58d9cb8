import { describe, expect, it } from 'vitest';
import { tsjudge } from '../support/cli';
import { scratch } from '../support/scratch';

const BODY = `{
  total: number;
  constructor(start: number) { this.total = start; }
  add(x: number) { this.total += x; }
  read() { return this.total; }
  pair() { return (this.both = Object.assign(this.both ?? [], [this.total, -this.total])); }
}`;
const RIGHT = `class RunningTotal ${BODY}`;

// The catalogue's class problems take seconds to judge, so most tests use this small one.
const PROBLEM = {
  'problems/total/statement.md': 'Keep a running total.',
  'problems/total/problem.ts': `import { defineClassProblem, int, list } from 'tsjudge';
    export default defineClassProblem({
      title: 'Total', topic: 'classes', className: 'RunningTotal', performance: false,
      params: { start: int(0, 9) },
      methods: { add: { params: { x: int(1, 9) } }, read: { returns: int() }, pair: { returns: list(int()) } },
      calls: { max: 10 },
      examples: [{
        args: [[5], [['read'], ['add', 2], ['read'], ['pair'], ['add', 1], ['pair']]],
        result: [5, null, 7, [7, -7], null, [8, -8]],
      }],
    });`,
  'problems/total/generators.ts': `import { defineGenerators, times } from 'tsjudge';
    import problem from './problem';
    export default defineGenerators(problem, { adds: (n) => [[0], times(n, (i) => (i % 2 ? ['read'] : ['add', 1]))] });`,
  'problems/total/reference.ts': `export ${RIGHT}`,
  'problems/total/brute.ts': `export ${RIGHT}`,
};

function submit(source: string, ...flags: string[]) {
  const cwd = scratch({ ...PROBLEM, 'total.ts': source });
  return tsjudge(['submit', 'total.ts', '--no-diagnose', '--jobs', '1', ...flags], { cwd });
}

async function judged(source: string, ...flags: string[]) {
  return JSON.parse((await submit(source, '--format', 'json', ...flags)).stdout).results[0];
}

describe('the entry point', () => {
  it.each([
    ['the name asked for, before an export', `export class Other {}\n${RIGHT}`],
    ['the default export', `class Other {}\nexport default class ${BODY}`],
    ['the only export', `class Other {}\nexport class Mine ${BODY}`],
    ['a CommonJS export', `class Other {}\nclass Mine ${BODY}\nmodule.exports = Mine;`],
    ['a name like the problem', `class Other {}\nclass Total ${BODY}`],
    ['the class that no other uses', `class Base ${BODY}\nclass Mine extends Base {}\nnew Mine(1).add(2);`],
    ['a class beside a function', `class Mine ${BODY}\nfunction greet() { console.log('hello'); }\ngreet();`],
    ['a class expression', `const RunningTotal = class ${BODY};`],
    [
      'a constructor function',
      `function RunningTotal(total) {
        Object.assign(this, { add: (x) => (total += x), read: () => total, pair: () => [total, -total] });
      }`,
    ],
  ])('can be %s', async (_, source) => {
    expect(await judged(source)).toMatchObject({ verdict: 'accepted' });
  });

  it('is not guessed among several classes, and --entry settles it', async () => {
    const source = `class First {}\nclass Second ${BODY}`;
    const { verdict, error } = await judged(source);
    expect(verdict).toBe('compile-error');
    expect(error.message).toContain('which class is the solution: First, Second');
    expect(await judged(source, '--entry', 'Second')).toMatchObject({ verdict: 'accepted' });
  });
});

describe('what the calls return', () => {
  it('does not count for a method with no result', async () => {
    const chaining = RIGHT.replace('this.total += x;', 'this.total += x; return this;');
    expect(await judged(chaining)).toMatchObject({ verdict: 'accepted' });
  });

  it('is awaited before the next call', async () => {
    const source = RIGHT.replace('add(x: number) {', 'async add(x: number) { await null;').replace(
      'read',
      'async read',
    );
    expect(await judged(source)).toMatchObject({ verdict: 'accepted' });
  });
});

describe('a failure', () => {
  it('is code to paste, which ends at the first call that differs', async () => {
    const { verdict, tests } = await judged(`class Mine ${BODY.replace('+= x', '= x')}`);
    expect(verdict).toBe('wrong-answer');
    expect(tests[0].failure.message).toBe('call 3: expected 7, got 2');
    expect(tests[0].failure.text.call.split('\n')).toEqual([
      'const total = new Mine(5);',
      'total.read(); // 5',
      'total.add(2);',
      'total.read(); // <- expected 7, got 2',
    ]);
  });

  it('has no comment that hides a call, where it is put on one line', async () => {
    const { stdout } = await submit(RIGHT.replace('+= x', '= x'));
    expect(stdout).toContain('const total = new RunningTotal(5); total.read(); total.add(2); total.read();\n');
  });

  it.each([
    ['throws', 'add(x: number) { throw new RangeError("full");', 'RangeError: full'],
    ['rejects', 'async add(x: number) { throw new RangeError("full");', 'RangeError: full'],
    ['is missing', 'plus(x: number) {', 'TypeError: the class has no method add()'],
    [
      'is hidden by a field',
      'add = 0; add(x: number) {',
      'TypeError: add is a field or a getter, but must be a method',
    ],
  ])('marks the call of a method that %s', async (_, head, message) => {
    const { verdict, tests } = await judged(RIGHT.replace('add(x: number) {', head));
    expect(verdict).toBe('runtime-error');
    expect(tests[0].failure.text.call.split('\n').slice(1)).toEqual([
      'total.read(); // 5',
      `total.add(2); // <- ${message}`,
    ]);
  });

  it('marks a constructor that throws, and no call', async () => {
    const source = RIGHT.replace('this.total = start;', 'throw new Error("no room");');
    const { verdict, error, tests } = await judged(source);
    expect(verdict).toBe('runtime-error');
    expect(error).toMatchObject({ message: 'Error: no room', line: 3 });
    expect(tests[0].failure.text.call).toBe('const total = new RunningTotal(5); // <- Error: no room');
    expect((await submit(source)).stdout).not.toContain('expected');
  });
});

describe('a class problem of the catalogue', () => {
  it('shows its methods, and each result beside its call', async () => {
    const { stdout } = await tsjudge(['show', 'circular-buffer']);
    expect(stdout).toContain('    constructor(capacity: number);\n    add(x: number): void;\n');
    expect(stdout).toContain('  buffer.add(4);\n  buffer.toArray(); // [2, 3, 4]\n');
  });

  it('starts from a class, which has a constructor only where that takes arguments', async () => {
    const { stdout } = await tsjudge(['start', 'series-cache', '-o', '-']);
    expect(stdout).toContain('export class SeriesCache {\n  append(name: string, x: number): void {\n');
  });
});
