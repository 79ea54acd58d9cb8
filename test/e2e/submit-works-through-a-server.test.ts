import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { createServer, type RequestListener } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { beforeAll, expect, onTestFinished, test } from 'vitest';
import { QUICK_TOTAL, type Server, serve } from '../server/rig';
import { tsjudge } from '../support/cli';
import { scratch } from '../support/scratch';
import { RIGHT, WRONG } from '../support/total-problem';

const home = scratch(QUICK_TOTAL);
/** The client has no problem `total` of its own. */
const cwd = scratch({
  'class/ada/total.ts': RIGHT,
  'class/alan/total.ts': `${WRONG}console.log('\\u2028');`,
  'class/grace/total.ts': "import { add } from './add';\nexport const solution = (A: number[]) => A.reduce(add, 0);",
  'class/grace/add.ts': 'export const add = (a: number, b: number) => a + b;',
  'lost/total.ts': "export { solution } from '../class/ada/total';",
  'large/total.ts': `${RIGHT}/*${'\v'.repeat(250_000)}*/`,
  'totl.ts': RIGHT,
});
let site: Server;
beforeAll(async () => {
  site = await serve(home);
});

const submit = (...args: string[]) => tsjudge(['submit', '--server', site.url, ...args], { cwd });

async function standIn(listener: RequestListener) {
  const server = createServer(listener).listen(0, '127.0.0.1');
  await once(server, 'listening');
  onTestFinished(() => server.close().closeAllConnections());
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
}

test('it prints what the server has stored, and stores nothing itself', async () => {
  const remote = await submit('class/alan/total.ts');
  expect(remote).toMatchObject({ status: 1, stdout: expect.stringContaining('solution([-1])'), stderr: '' });
  expect((await tsjudge(['report'], { cwd: home })).stdout).toBe(remote.stdout);
  expect(existsSync(join(cwd, '.tsjudge'))).toBe(false);
});

test('a folder gets the same gradebook as it does locally, imports included', async () => {
  const args = ['class', '--author-from', 'folder', '--no-diagnose', '--min-score', '1', '--format', 'json'];
  const grades = ({ status, stdout }: { status: number | null; stdout: string }) => ({
    status,
    rows: JSON.parse(stdout).results.map(({ file, author, verdict, score }: never) => [file, author, verdict, score]),
  });
  const local = await tsjudge(['submit', ...args, '--problems', join(home, 'problems'), '--db', 'own.db'], { cwd });
  expect(grades(local).rows.map(([, , verdict]: string[]) => verdict)).toEqual([
    'accepted',
    'wrong-answer',
    'accepted',
  ]);
  expect(grades(await submit(...args))).toEqual(grades(local));
});

test('a file that the server refuses stops no other, and the hint leads to the server', async () => {
  const { status, stdout, stderr } = await submit('large/total.ts', 'lost/total.ts', 'class/ada/total.ts');
  expect([status, stderr]).toEqual([2, expect.stringMatching(/^tsjudge: The server refused large.*too large.*\n$/)]);
  expect(stdout).toContain('Cannot import "../class/ada/total"');
  expect(stdout).toMatch(/1 accepted/);
  expect(stdout).toContain(`For the whole report: ${site.url}/results/`);
});

test('it waits as Retry-After asks, and sends the file again', async () => {
  const postedAtMs: number[] = [];
  const url = await standIn(async (request, response) => {
    const body = request.method === 'POST' ? Buffer.concat(await request.toArray()) : undefined;
    if (body && postedAtMs.push(performance.now()) === 1)
      return response.writeHead(429, { 'Retry-After': '2' }).end('{"error":"The queue is full."}');
    const answer = await fetch(site.url + request.url, { method: request.method, body });
    response.writeHead(answer.status).end(await answer.text());
  });
  expect(await submit('class/ada/total.ts', '--server', url)).toMatchObject({
    status: 0,
    stderr: `tsjudge: Waiting, as ${url} asks. The queue is full.\n`,
  });
  expect(postedAtMs).toHaveLength(2);
  // A lower bound, which no load on the machine can break.
  expect(postedAtMs[1] - postedAtMs[0]).toBeGreaterThan(1900);
});

test('each mistake gets one line', async () => {
  const other = await standIn((request, response) => {
    if (request.url?.startsWith('/cut/')) request.socket.destroy();
    else if (request.url?.startsWith('/moved/')) response.writeHead(308, { Location: '/' }).end();
    else response.end('<h1>Hello</h1>');
  });
  const file = 'class/ada/total.ts';
  const check = async (run: ReturnType<typeof submit>, cause: string) => {
    const { status, stdout, stderr } = await run;
    expect([status, stdout, stderr.trim().split('\n')]).toEqual([2, '', [expect.stringContaining(cause)]]);
  };
  await check(submit('totl.ts'), `Did you mean "total"? Name it with --problem <id>; see: ${site.url}`);
  await check(submit(file, '--isolation', 'process'), "cannot be used with option '--isolation");
  await check(tsjudge(['submit', file, '--token', 'x'], { cwd }), '--token is for a server');
  await check(submit(file, '--server', 'localhost'), 'The --server must be an address such as');
  await check(submit(file, '--server', other), 'does not answer as a tsjudge server does');
  await check(submit(file, '--server', `${other}/moved`), 'it gave a redirect to /');
  await check(submit(file, '--server', `${other}/cut`), 'it closed the connection');
  await site.stop();
  await check(submit(file), `Cannot reach ${site.url}: nothing listens there.`);
});
