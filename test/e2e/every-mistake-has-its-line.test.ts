import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { scaffold } from '../../judge/authoring/scaffold';
import { tsjudge } from '../support/cli';
import { scratch } from '../support/scratch';

const MISTAKES: [file: string, from: string, to: string, message: RegExp][] = [
  ['problem', 'max: 100_000', 'maxLength: 9', /problem\.ts:8: list\(\) has no option "maxLength"/],
  ['problem', '{ max: 100_000 }', '100', /problem\.ts:8: list\(\) takes options .* as argument 2/],
  ['problem', 'int(-1000, 1000)', 'int', /problem\.ts:8: list\(\) needs a kind/],
  ['problem', 'int(-1000, 1000)', 'int({ min: 1 })', /problem\.ts:8: int\(\) takes a number as argument 1/],
  ['problem', '-1000, 1000', '9, 1', /problem\.ts:8: int\(9, 1\) is not a range/],
  ['problem', ', { max: 100_000 }', '', /problem\.ts:8: A .* needs a maximum/],
  ['problem', 'int(0)', 'bool()', /problem\.ts:9: bool is not defined/],
  [
    'problem',
    'int, list }',
    'int, lists as list }',
    /problem\.ts:8: tsjudge does not export "lists". Did you mean "list"/,
  ],
  ['problem', 'int(0)', "'number'", /problem\.ts:9: returns must be a kind/],
  ['problem', "'N'", "'O(N)'", /problem\.ts:10: growth must be one of/],
  ['problem', 'edges:', 'edge:', /problem\.ts:13: "edge" is not a field of a problem. Did you mean "edges"/],
  ['problem', 'result: 3', 'expected: 3', /problem\.ts:11: an example must be/],
  ['problem', 'result: 3', 'result: 4', /problem\.ts:11: reference\.ts fails "example"/],
  ['problem', '[[4, 7, 7, 7, 4, 4]]', '[4, 7]', /problem\.ts:11: "example" .* there must be 1 argument/],
  ['problem', '[[0]]', '[[5000]]', /problem\.ts:15: "one value" .* A\[0\] is 5000/],
  ['problem', 'export default ', '', /problem\.ts:3: it needs "export default"/],
  ['problem', "'arrays',", "'arrays'", /problem\.ts:6: Expected/],
  ['problem', "growth: 'N',", 'rules: { odd: (A) => A.x.y },', /problem\.ts:10: the rule "odd": Cannot read/],
  ['generators', '() => 1000', '() => 1001', /generators\.ts:7: "one long run" .* is 1001/],
  ['generators', 'random.ints', 'random.list', /generators\.ts:6: "short runs" at size 0: .* not a function/],
  ['generators', 'export default', 'null.x;\nexport default', /generators\.ts:5: Cannot read/],
  ['reference', 'function solution', 'function solve', /reference\.ts:2: it must export the function solution/],
  ['reference', 'return longest', 'return String(longest)', /reference\.ts:2, on .* not a number/],
  [
    'reference',
    'let run = 0;',
    'let run = A[0].valueOf() * 0;',
    /reference\.ts:4, on .*\nSmallest such input: solution\(\[\]\) throws.*\n.*give A the option min: 1/,
  ],
];

let findings: Record<string, string>;

beforeAll(async () => {
  const cwd = scratch();
  for (const [i, [file, from, to]] of MISTAKES.entries()) {
    scaffold(`m${i}`, join(cwd, 'problems'));
    const path = join(cwd, `problems/m${i}/${file}.ts`);
    writeFileSync(path, readFileSync(path, 'utf8').replace(from, to));
  }
  const { problems } = JSON.parse((await tsjudge(['verify', '--format', 'json'], { cwd })).stdout);
  findings = Object.fromEntries(problems.map((it) => [it.problem, it.findings[0]?.message]));
}, 120_000);

test.each(MISTAKES.map((row, i) => [...row, i] as const))(
  '%s.ts: %s written as %s',
  (_file, _from, _to, message, i) => {
    expect(findings[`m${i}`]).toMatch(message);
  },
);
