import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { describe, expect, test } from 'vitest';
import { firstMismatch, tokenRules } from '../../../judge/harnesses/program/tokens';
import { boxCommand, spawnBox } from '../../../judge/sandbox/launch';
import { ARCHITECTURES, REFUSED_CALLS, seccompFilter } from '../../../judge/sandbox/seccomp';
import { tsjudge } from '../../support/cli';
import { needsNamespaces } from '../../support/needs';
import { PAIRS, SUM, usePrograms } from '../../support/programs';
import { scratch } from '../../support/scratch';

const judge = usePrograms();
const ADD = 'const add = (text) => String(text).trim().split(/\\s+/).reduce((sum, word) => sum + Number(word), 0);\n';

test.each([
  "console.log(add(require('fs').readFileSync('/dev/stdin')));",
  "import { readFileSync } from 'node:fs'; console.log(add(readFileSync(process.stdin.fd, 'utf8')));",
  "import { readFile } from 'node:fs/promises'; console.log(add(await readFile('/dev/stdin')));",
  "all = ''; require('readline').createInterface({ input: require('fs').createReadStream('/dev/stdin'), output: process.stdout }).on('line', (l) => all += ' ' + l).on('close', () => console.log(add(all)));",
  "let all = ''; for await (const chunk of process.stdin) all += chunk; process.stdout.write(String(add(all)));",
  "let all = ''; process.stdin.on('data', (d) => all += d).on('end', () => { console.log(add(all)); process.exit(0); console.log(9); });",
  "print(+readline() + +readline()); if (readline() !== undefined) print('more');",
  "const ws = require('fs').createWriteStream(process.env.OUTPUT_PATH); console.log('debug'); ws.write(add(require('fs').readFileSync(0)) + '\\n'); ws.end();",
  "if (require.main === module && !module.parent) console.log(add(require('fs').readFileSync(0))); return; console.log(9);",
  "import { fileURLToPath } from 'url'; if (import.meta.main && process.argv[1] === fileURLToPath(import.meta.url)) print(add(readline() + ' ' + readline()));",
  'const deep = (n) => n ? 1 + deep(n - 1) : 0; print(deep(500000) - 499997);',
  "if (!process.env.DEEP) { require('child_process').spawnSync(process.execPath, ['--stack-size=99999', __filename], { stdio: 'inherit', env: { DEEP: '1' } }); process.exit(1); } else print(3);",
  "print(Object.groupBy([1, 2], () => 'k').k.length + 1);",
])('a program may be written as: %s', async (source) => {
  const { verdict, tests } = await judge(PAIRS, ADD + source);
  expect([verdict, tests[0]?.failure?.message]).toEqual(['accepted', undefined]);
});

test.each([
  ['print(3); process.exit(7);', 'runtime-error', /status 7/],
  ['setInterval(() => {}, 1000);', 'time-limit', /still waiting/],
  ['for (;;);', 'time-limit', /1,000 ms \(from tsjudge\.yaml\)/],
  ["for (const line = 'x'.repeat(1e5); ; ) console.log(line);", 'wrong-answer', /more than the limit of 8 MB/],
  ['for (const all = []; ; ) all.push(new Array(1e6).fill(1.5));', 'memory-limit', /64 MB/],
  ["require('fs').readFileSync('input.txt');", 'runtime-error', /uses the file .*input\.txt.*standard input/],
  ['', 'wrong-answer', /nothing was printed/],
  ["require('tstl').sort();", 'compile-error', /Cannot import "tstl"/],
])('%s is a %s', async (source, verdict, message) => {
  const result = await judge(PAIRS, source);
  expect([result.verdict, result.tests[0]?.failure.message ?? result.error.message]).toEqual([
    verdict,
    expect.stringMatching(message),
  ]);
});

test('a failure is explained: the shortest input, the token, the line that threw, the log and the hot line', async () => {
  const files = { ...PAIRS, '0.in': '100\n200\n', '0.out': '300\n', '1.out': 'sum\n3\n' };
  const wrong = await judge(files, "console.error('thinking'); print('sum'); print(4);", { diagnose: true });
  expect(wrong.counterexample).toMatchObject({
    args: ['1\n2\n'],
    message: 'line 2, token 2: expected "3", got "4"',
    log: 'thinking\n',
  });
  expect((await judge(PAIRS, 'setTimeout(() => {\n  null.x;\n});')).error).toMatchObject({ line: 2, column: 8 });
  expect(
    (await judge(PAIRS, 'let n = 1;\nwhile (n > 0) n = 1 + Math.random();', { diagnose: true })).hotLine.line,
  ).toBe(2);
});

test.each([
  ['', 'Yes  1\r\n\v', 'yes\n1', true],
  ['', 'É', 'é', false],
  ['', '1.0', '1', false],
  ['', '1 2', '1', false],
  ['case_sensitive', 'Yes', 'yes', false],
  ['space_change_sensitive', 'a b\n', 'a b', false],
  ['space_change_sensitive', 'A b', 'a B', true],
  ['float_absolute_tolerance 0.5', '1.5 .5e1', '1 5', true],
  ['float_absolute_tolerance 0.5', '101', '100', false],
  ['float_relative_tolerance 0.01', '101', '100', true],
  ['float_relative_tolerance 0.01', '0.001', '0', false],
  ['float_tolerance 1e-2', '0.001 101 INF', '0 100 inf', true],
  ['float_tolerance 1', 'one', '1', false],
  ['float_tolerance 1', '0x1', '1', false],
])('with the flags "%s", %j for %j is %s', (flags, output, answer, right) => {
  expect(
    firstMismatch(Buffer.from(output), Buffer.from(answer), tokenRules(flags.split(' ').filter(Boolean))) === null,
  ).toBe(right);
});

describe.each(['namespaces', 'process'])('under %s isolation', (isolation) => {
  test('a program reaches only what that level allows', async (context) => {
    if (isolation === 'namespaces') needsNamespaces(context);
    const cwd = scratch({
      ...Object.fromEntries(Object.entries(PAIRS).map(([name, it]) => [`sum/${name}`, it])),
      'secret.txt': 'secret',
    });
    const bystander = spawn('sleep', ['600']);
    const listener = createServer((socket) => socket.end()).listen(0, '127.0.0.1');
    await once(listener, 'listening');
    context.onTestFinished(() => void (bystander.kill() && listener.close()));
    const source = `const fs = require('fs'); const works = (act) => { try { act(); return true; } catch { return false; } };
      const reached = {
        answer: works(() => fs.readFileSync('${cwd}/sum/1.out')), file: works(() => fs.readFileSync('${cwd}/secret.txt')),
        write: works(() => fs.writeFileSync('${cwd}/new.txt', '')), input: works(() => fs.writeSync(0, 'x')),
        child: works(() => process.getBuiltinModule('child_process').execFileSync(process.execPath, ['-v'])),
        process: works(() => process.kill(${bystander.pid}, 0)),
      };
      const end = (listener) => { console.error(JSON.stringify({ ...reached, listener })); process.exit(); };
      require('net').connect(${listener.address().port}, '127.0.0.1').on('connect', () => end(true)).on('error', () => end(false));`;
    const { stdout } = await tsjudge(
      ['submit', join(scratch({ 'a.js': source }), 'a.js'), '-p', './sum', '--isolation', isolation, '-f', 'json'],
      { cwd },
    );
    const promised = isolation === 'namespaces' ? { process: false, listener: false } : { process: true };
    expect(JSON.parse(JSON.parse(stdout).results[0].log)).toMatchObject({
      answer: false,
      file: false,
      write: false,
      input: false,
      child: false,
      ...promised,
    });
  });
});

test('the filter refuses sockets and processes even where Node would allow them', async (context) => {
  needsNamespaces(context);
  const program = `const child = require('child_process').spawnSync(process.execPath, ['-v'], { stdio: 'inherit' }).error?.code;
    require('net').createServer().on('error', ({ code }) => { require('fs').writeSync(1, child + ' ' + code); process.exit(); }).listen(0, '127.0.0.1', () => process.exit());`;
  const extraFlags = [
    '--allow-child-process',
    ...(process.allowedNodeEnvironmentFlags.has('--allow-net') ? ['--allow-net'] : []),
  ];
  const box = spawnBox(
    boxCommand({
      isolation: 'namespaces',
      memoryMb: 256,
      main: join(scratch({ 'main.cjs': program }), 'main.cjs'),
      extraFlags,
    }),
    true,
  );
  expect(await text(box.stdout)).toBe('EPERM EPERM');
  box.stdio[4].destroy();
});

test.each(Object.entries(ARCHITECTURES))(
  'the filter for %s decides as its table says',
  (name, { id, column, clone }) => {
    const filter = seccompFilter(name);
    const decide = (number, flags = 0, architecture = id) => {
      let held = 0;
      for (let at = 0; ; at += 8) {
        const [operation, constant] = [filter[at], filter.readUInt32LE(at + 4)];
        if (operation === 0x06) return constant;
        if (operation === 0x20) held = { 0: number, 4: architecture, 16: flags }[constant];
        else
          at +=
            8 * filter[at + ({ 21: held === constant, 53: held >= constant, 69: held & constant }[operation] ? 2 : 3)];
      }
    };
    const [ALLOW, EPERM] = [0x7fff0000, 0x50001];
    const refused = Object.values(REFUSED_CALLS).flatMap((numbers) => numbers[column] ?? []);
    expect(new Set(refused.map((number) => decide(number)))).toEqual(new Set([EPERM]));
    expect([decide(63), decide(clone, 0x3d0f00), decide(clone, 17), decide(435), decide(63, 0, 3)]).toEqual([
      ALLOW,
      ALLOW,
      EPERM,
      0x50026,
      0x80000000,
    ]);
  },
);

test.each(['program', 'spec'])('new --style %s writes a problem that verifies', async (style) => {
  const cwd = scratch({ 'sum.js': SUM });
  await tsjudge(['new', 'mine', '--style', style], { cwd });
  expect((await tsjudge(['verify'], { cwd })).stdout).toMatch(/✓ mine .*\n\n1 passed/);
});
