import { existsSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { packageFile } from '../../../judge/platform/package-root';
import { serve } from '../../server/rig';
import { tsjudge } from '../../support/cli';
import { findProgram, needs } from '../../support/needs';
import { dataOf, SUM, usePrograms } from '../../support/programs';
import { scratch } from '../../support/scratch';
import { zipOf } from '../../support/zip';

const judge = usePrograms();
const DATA = dataOf({ 'sample/1': [1, 2], 'secret/10': [10, 1], 'secret/2': [2, 2] });
const packageOf = (yaml, more = {}) => ({ ...DATA, 'problem.yaml': yaml, ...more });
const wrongOn = (...numbers) => SUM.replace('a + b', `[${numbers}].includes(a) ? 0 : a + b`);
const NEW = 'problem_format_version: 2025-09\nname: Sum\n';

test('cases run samples first, in the order of their names', async () => {
  const { tests, score } = await judge(packageOf(''), wrongOn(2));
  expect([tests.map(({ name }) => name), score.total]).toEqual([['sample/1', 'secret/10', 'secret/2'], 50]);
});

test.each([
  ['the default', packageOf(''), 3000],
  ['problem.yaml', packageOf(`${NEW}limits: { time_limit: 1.5 }`), 1500],
  ['.timelimit', packageOf('', { '.timelimit': '2\n' }), 2000],
  ['domjudge-problem.ini', packageOf('', { 'domjudge-problem.ini': "timelimit = '4'\n" }), 4000],
  [
    'the accepted example',
    packageOf(`${NEW}limits: { time_resolution: 7 }`, { 'submissions/accepted/sum.js': SUM }),
    7000,
  ],
])('the time limit may come from %s', async (_, files, limitMs) => {
  expect((await judge(files)).tests[0].limitMs).toBe(limitMs);
});

test("the validator's flags come from the problem and from the group", async () => {
  const near = SUM.replace('a + b', 'a + b + 0.001');
  expect((await judge(packageOf('validator_flags: float_tolerance 0.01'), near)).verdict).toBe('accepted');
  const { tests } = await judge(
    packageOf(NEW, { 'data/secret/test_group.yaml': 'output_validator_args: [float_tolerance, 0.01]' }),
    near,
  );
  expect(tests.map(({ verdict }) => verdict)).toEqual(['wrong-answer', 'accepted', 'accepted']);
});

const VALIDATORS = {
  'g++': [
    'check/check.cpp',
    '#include <fstream>\n#include <iostream>\nint main(int, char** v) { long a, b; std::ifstream(v[2]) >> a; std::cin >> b; if (b >= a) return 42; std::ofstream(std::string(v[3]) + "judgemessage.txt") << "too low"; return 43; }',
  ],
  python3: [
    'check.py',
    'import sys\nif int(input()) >= int(open(sys.argv[2]).read()): sys.exit(42)\nopen(sys.argv[3] + "judgemessage.txt", "w").write("too low")\nsys.exit(43)',
  ],
  node: [
    'check.ts',
    "import fs from 'fs'; const read = (from: string | 0) => Number(fs.readFileSync(from)); if (read(0) >= read(process.argv[3])) process.exit(42); fs.writeFileSync(process.argv[4] + 'judgemessage.txt', 'too low'); process.exit(43);",
  ],
  sh: [
    'check/run',
    '#!/bin/sh\n[ "$(cat)" -ge "$(cat "$2")" ] && exit 42\necho too low > "$3/judgemessage.txt"; exit 43',
  ],
};

describe('a custom validator', () => {
  const withValidator = ([name, source], yaml = 'validation: custom') =>
    packageOf(yaml, { [`output_validators/${name}`]: source });

  test.for(Object.entries(VALIDATORS))('for %s decides', async ([tool, validator], context) => {
    needs(context, findProgram(tool), tool);
    const { tests, error } = await judge(withValidator(validator), SUM.replace('a + b', 'a === 2 ? 0 : 99'));
    expect([error, tests.map(({ failure }) => failure?.message)]).toEqual([null, [undefined, undefined, 'too low']]);
  });

  test('that ends with another status is a judge-error', async () => {
    expect(await judge(withValidator(['check.js', '']))).toMatchObject({
      verdict: 'judge-error',
      error: { message: expect.stringContaining('status 0') },
    });
  });

  test('whose compiler is missing says what to install', async () => {
    const [cwd, env] = [
      scratch({ ...withValidator(VALIDATORS['g++']), 'a.js': SUM }),
      { PATH: scratch(), TSJUDGE_ISOLATION: 'process' },
    ];
    expect(await tsjudge(['submit', 'a.js', '-p', '.'], { cwd, env })).toMatchObject({
      status: 3,
      stdout: expect.stringContaining('apt install g++'),
    });
  });

  test('may give a part of the score', async () => {
    const validator = [
      'check.js',
      "require('fs').writeFileSync(process.argv[4] + 'score.txt', '10'); process.exit(42);",
    ];
    const files = {
      ...withValidator(validator, 'type: scoring\nvalidation: custom score'),
      'data/testdata.yaml': 'grader_flags: ignore_sample\nrange: 0 80',
    };
    expect(await judge(files)).toMatchObject({ verdict: 'accepted', score: { total: 25 } });
  });
});

test.each([
  ['ends with no answer', '', 'wrong-answer'],
  ['crashes', 'readline(); null.x;', 'runtime-error'],
  ['waits for the judge, which waits for it', 'readline(); readline();', 'time-limit'],
  ['spins after a wrong answer', "print('! 0'); for (;;);", 'wrong-answer'],
])('an interactive program that %s gets %s', async (_, source, verdict) => {
  expect((await judge(packageFile('problems/first-bad-build'), source, { failFast: true })).verdict).toBe(verdict);
});

describe('groups', () => {
  const groups = dataOf({
    'sample/1': [9, 9],
    'secret/g1/a': [1, 0],
    'secret/g1/b': [2, 0],
    'secret/g2/a': [3, 0],
    'secret/g2/b': [4, 0],
  });
  const legacy = {
    ...groups,
    'problem.yaml': 'type: scoring',
    'data/testdata.yaml': 'on_reject: continue\ngrader_flags: ignore_sample',
    'data/secret/testdata.yaml': 'grader_flags: first_error accept_if_any_accepted',
    'data/secret/g1/testdata.yaml': 'on_reject: break\naccept_score: 30\ngrader_flags: min',
    'data/secret/g2/testdata.yaml': 'on_reject: break\naccept_score: 70\ngrader_flags: min',
  };
  const current = (more) => ({
    ...groups,
    'problem.yaml': `${NEW}type: scoring`,
    'data/secret/g1/test_group.yaml': 'max_score: 30',
    'data/secret/g2/test_group.yaml': `max_score: 70\nscore_aggregation: sum\n${more}`,
  });

  test.each([
    ['legacy', legacy, [], 'accepted', 100],
    ['legacy', legacy, [9], 'accepted', 100],
    ['legacy', legacy, [1], 'wrong-answer', 70],
    ['legacy', legacy, [4], 'wrong-answer', 30],
    ['2025-09', current(''), [2, 3], 'wrong-answer', 35],
    ['2025-09, with require_pass,', current('require_pass: secret/g1'), [2], 'wrong-answer', 0],
  ])('of a %s package score as it says', async (_, files, wrong, verdict, total) => {
    expect(await judge(files, wrongOn(...wrong))).toMatchObject({ verdict, score: { total } });
  });
});

test.each([
  [packageOf(`${NEW}type: multi-pass`), /"multi-pass" problems are not supported/],
  [
    packageOf('type: scoring', { 'data/testdata.yaml': 'range: 0 9\ngrading: custom' }),
    /testdata\.yaml:2: custom graders/,
  ],
  [packageOf('validation: custom'), /needs an output validator/],
  [packageOf('validator_flags: sloppy'), /no flag "sloppy"/],
  [packageOf('', { 'data/secret/3.in': '' }), /3\.in has no \.ans/],
  [packageOf('', { 'include/javascript/lib.js': '' }), /added to a submission/],
  [packageOf('', { '.timelimit': '1', 'domjudge-problem.ini': 'timelimit=2' }), /different time limits/],
  [{ '1.in': '', '1.out': '', 'init.yml': 'checker: floats' }, /another judge's checker/],
])('what cannot be judged rightly is named: %#', async (files, message) => {
  expect(await judge(files)).toMatchObject({
    verdict: 'judge-error',
    error: { message: expect.stringMatching(message) },
  });
});

describe('a zip', () => {
  const zipped = (files) => join(scratch({ 'sum.zip': zipOf(files) }), 'sum.zip');
  const inFolder = Object.fromEntries(Object.entries(packageOf('')).map(([name, it]) => [`sum/${name}`, it]));

  test('is judged, with the links that stay inside it', async () => {
    const { problem, verdict, tests } = await judge(
      zipped({
        ...inFolder,
        'sum/data/secret/3.in': { link: '2.in' },
        'sum/data/secret/3.ans': { link: '../secret/2.ans' },
      }),
    );
    expect([problem, verdict, tests.length]).toEqual(['sum', 'accepted', 4]);
  });

  test.each([
    [{ '../escaped.txt': '' }, /would lie outside/],
    [{ 'sum/data/secret/3.in': { link: '/etc/hostname' } }, /leads outside/],
    [{ 'sum/big': { claimsBytes: 2 ** 31 + 1 } }, /more than 2048 MB/],
  ])('that is hostile is refused: %j', async (more, message) => {
    expect((await judge(zipped({ ...inFolder, ...more }))).error.message).toMatch(message);
    expect(existsSync(join(process.env.TSJUDGE_CACHE, 'escaped.txt'))).toBe(false);
  });
});

test('a link out of a folder is refused too', async () => {
  const folder = scratch(packageOf(''));
  symlinkSync(join(scratch({ secret: '' }), 'secret'), join(folder, 'data/secret/3.in'));
  expect((await judge(folder)).error.message).toContain('leads outside the package');
});

test("verify holds a package's examples to their folders", async () => {
  const cwd = scratch(
    packageOf('', {
      '.timelimit': '2',
      'submissions/accepted/a.js': SUM,
      'submissions/wrong_answer/b.js': SUM,
      'submissions/accepted/c.py': '',
    }),
  );
  expect((await tsjudge(['verify', '.'], { cwd })).stdout).toMatch(
    /2 samples\n.*b\.js: expected wrong-answer, got accepted/,
  );
});

test('a LaTeX statement is readable in a terminal and on the site', async () => {
  const tex = String.raw`\problemname{Sums \& more}\illustration{0.3}{cat}{A cat}
Add $a_1 \le 10^{9}$ and ${'``'}b'' for \$5, caf\'e. % a comment
\begin{itemize}\item \textbf{one}\item \texttt{x\_y}\end{itemize}
\section*{Scoring}\begin{tabular}{|l|l|}\hline Group & Points \\ \hline 1 & $\frac{a}{2}$ \\ \end{tabular}`;
  const files = packageOf('', {
    'problem_statement/problem.sv.tex': 'Nej',
    'problem_statement/problem.en.tex': tex,
    'problem_statement/cat.png': 'png',
  });
  const cwd = scratch(Object.fromEntries(Object.entries(files).map(([name, it]) => [`problems/sum/${name}`, it])));
  const { stdout } = await tsjudge(['show', 'sum'], { cwd });
  for (const part of [
    'Sums & more',
    '[Figure: cat.png]',
    'Add a_1 ≤ 10^9 and “b” for $5, café.',
    '- **one**\n- `x_y`',
    '| 1 | a/2 |',
    'Input\n    1 2',
  ])
    expect(stdout).toContain(part);
  const server = await serve(cwd);
  expect(await server.text('/problems/sum')).toMatch(
    /<img src="\/problems\/sum\/figures\/cat\.png".*<msub>.*for \$5.*<td><math><mfrac>/s,
  );
  expect([
    await server.text('/problems/sum/figures/cat.png'),
    (await server.get('/problems/sum/figures/..%2Fproblem.yaml')).status,
  ]).toEqual(['png', 404]);
  expect((await server.judge(SUM, { problem: 'sum' })).verdict).toBe('accepted');
  expect(await (await server.post('/runs', { problem: 'sum', source: SUM })).text()).toContain('The examples pass');
});
