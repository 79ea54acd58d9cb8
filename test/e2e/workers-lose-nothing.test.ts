import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, type TestContext, test } from 'vitest';
import type { Result } from '../../judge/result';
import { start, tsjudge, until } from '../support/cli';
import { needsNamespaces } from '../support/needs';
import { closedPort, startRedis } from '../support/redis';
import { scratch } from '../support/scratch';
import { RIGHT, TOTAL } from '../support/total-problem';

/** Its checker waits while the file named in HOLD exists, so a fault strikes mid-job however slow the machine is. */
const TSJUDGE_PROBLEMS = join(
  scratch({
    ...TOTAL,
    'problems/total/problem.ts': TOTAL['problems/total/problem.ts'].replace(
      'performance: false,',
      `$& check(actual, expected) {
        while (require('node:fs').existsSync(process.env.HOLD ?? ''))
          Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 20);
        return actual === expected;
      },`,
    ),
  }),
  'problems',
);
const holding = () => ({ HOLD: join(scratch({ hold: '' }), 'hold') });

/** Starts a command that runs until it is stopped, and waits for its first line. */
async function launch(context: TestContext, args: string[], options: Parameters<typeof start>[1]) {
  const started = start([...args, '--jobs', '1'], { ...options, env: { TSJUDGE_PROBLEMS, ...options?.env } });
  const stop = (signal: NodeJS.Signals) => {
    started.child.kill(signal);
    return started.ended;
  };
  context.onTestFinished(async () => void (await stop('SIGKILL')));
  await until(() => started.output.stdout.includes('\n') || started.child.exitCode !== null);
  expect(started.output.stdout, started.output.stderr).not.toBe('');
  return { ...started, stop };
}

async function serve(context: TestContext, cwd: string, args: string[] = [], env = {}) {
  const server = await launch(context, ['serve', '--port', '0', ...args], { cwd, env });
  const [url] = /http:\S+/.exec(server.output.stdout) as string[];
  const get = (path: string, token?: string) =>
    fetch(url + path, { headers: token ? { Authorization: `Bearer ${token}` } : {} });
  const state = async (id: number) =>
    (await (await get(`/api/submissions/${id}`)).json()) as { status: string; result: Result };
  return {
    ...server,
    get,
    state,
    async submit() {
      const body = JSON.stringify({ problem: 'total', source: RIGHT, diagnose: false });
      const headers = { 'Content-Type': 'application/json' };
      const response = await fetch(`${url}/api/submissions`, { method: 'POST', headers, body });
      expect(response.status).toBe(202);
      return ((await response.json()) as { id: number }).id;
    },
    running: (id: number) => until(async () => (await state(id)).status === 'running'),
    result: (id: number) => until(async () => (await state(id)).result),
  };
}

async function site(context: TestContext, ...redisSettings: string[]) {
  const redis = await startRedis(context, ...redisSettings);
  const cwd = scratch();
  const queue = ['--queue', redis.url];
  return {
    redis,
    cwd,
    server: (env = {}) => serve(context, cwd, queue, env),
    worker: (name: string, lockSeconds = 30, env = {}) =>
      launch(context, ['worker', ...queue, '--name', name, '--lock-seconds', `${lockSeconds}`], {
        env: { TSJUDGE_ISOLATION: process.env.TSJUDGE_ISOLATION || 'auto', ...env },
      }),
    history: async (): Promise<Result[]> =>
      JSON.parse((await tsjudge(['history', '--format', 'json'], { cwd })).stdout).results,
  };
}

test('a worker judges for a server, with live progress, health and metrics', async (context) => {
  const env = { TSJUDGE_REDIS_PASSWORD: 'hunter2' };
  const { server, worker } = await site(context, '--requirepass', 'hunter2');
  const api = await server(env);
  const id = await api.submit();
  const stream = await api.get(`/api/submissions/${id}/events`);
  await worker('w1', 30, env);
  const events = [...(await stream.text()).matchAll(/^event: (\w+)/gm)].map(([, kind]) => kind);
  const result = await api.result(id);
  expect(result).toMatchObject({ verdict: 'accepted', worker: 'w1' });
  expect(events).toEqual(['queued', 'running', ...result.tests.map(() => 'test'), 'done']);
  expect(await (await api.get('/healthz')).json()).toEqual({ status: 'ok' });
  expect(await (await api.get('/metrics')).text()).toContain('tsjudge_verdicts_total{verdict="accepted"} 1');
  expect(await api.stop('SIGTERM')).toMatchObject({ status: 0, stderr: '' });
});

// These mostly wait for locks to run out, which they can do together.
test.concurrent('the job of a killed worker goes to another, and has one result', async (context) => {
  const { server, worker, history } = await site(context);
  const [api, victim] = await Promise.all([server(), worker('victim', 2, holding())]);
  const id = await api.submit();
  await api.running(id);
  await victim.stop('SIGKILL');
  await until(async () => (await api.state(id)).status === 'queued');
  await worker('heir', 8);
  await api.result(id);
  expect(await history()).toMatchObject([{ verdict: 'accepted', worker: 'heir' }]);
});

test.concurrent('a job that three workers die on ends as judge-error, and can be rejudged', async (context) => {
  const { server, worker, cwd } = await site(context);
  const api = await server();
  const id = await api.submit();
  for (const name of ['w1', 'w2', 'w3']) {
    const victim = await worker(name, 2, holding());
    await api.running(id);
    await victim.stop('SIGKILL');
    await until(async () => (await api.state(id)).status === 'queued');
  }
  await worker('w4', 8);
  const { verdict, error } = await api.result(id);
  expect([verdict, error?.message]).toEqual(['judge-error', expect.stringMatching(/^3 workers stopped/)]);
  await tsjudge(['rejudge', '--verdict', 'judge-error', '--no-diagnose', '--jobs', '1'], {
    cwd,
    env: { TSJUDGE_PROBLEMS },
  });
  expect((await api.state(id)).result.verdict).toBe('accepted');
});

test.concurrent('a worker finishes its job on SIGTERM, and a server that was killed meanwhile stores it', async (context) => {
  const { server, worker, history } = await site(context);
  const held = holding();
  const [first, leaving] = await Promise.all([server(), worker('leaving', 30, held)]);
  const [id, next] = [await first.submit(), await first.submit()];
  await first.running(id);
  await first.stop('SIGKILL');
  const stopped = leaving.stop('SIGTERM');
  await until(() => leaving.output.stderr.includes('Finishing the jobs in hand'));
  rmSync(held.HOLD);
  expect(await stopped).toMatchObject({ status: 0, stdout: expect.stringContaining('total, accepted') });
  const second = await server();
  await second.result(id);
  expect(await history()).toMatchObject([{ verdict: 'accepted', worker: 'leaving' }]);
  expect((await second.state(next)).status).toBe('queued');
});

test.concurrent('without Redis the server takes submissions and says it is unwell, and both still stop', async (context) => {
  const { redis, server, worker, history } = await site(context);
  const [api, judging] = await Promise.all([server(), worker('w1', 3)]);
  await redis.kill();
  const id = await api.submit();
  await until(async () => (await api.get('/healthz')).status === 503);
  await redis.start();
  await api.result(id);
  expect(await history()).toMatchObject([{ verdict: 'accepted' }]);
  expect((await api.get('/healthz')).status).toBe(200);
  await redis.kill();
  for (const { status, stderr } of await Promise.all([api.stop('SIGTERM'), judging.stop('SIGTERM')])) {
    expect(status).toBe(0);
    expect(stderr).toContain(`Redis at ${redis.url} is back.`);
    expect(stderr).toMatch(/^(tsjudge: .*\n)+$/);
  }
});

test.for([
  ['serve', '--port', '0'],
  ['worker', '--isolation', 'auto'],
])('%s names an unreachable Redis in one line, without its password', async (command) => {
  const port = await closedPort();
  expect(await tsjudge([...command, '--jobs', '1', '--queue', `redis://ada:hunter2@127.0.0.1:${port}`])).toEqual({
    status: 2,
    stdout: '',
    stderr: `tsjudge: Cannot reach Redis at redis://127.0.0.1:${port}: nothing listens there.\n`,
  });
});

test('a worker insists on namespaces isolation unless told otherwise', async (context) => {
  const { url } = await startRedis(context);
  const withoutBubblewrap = { env: { PATH: scratch(), TSJUDGE_ISOLATION: '' } };
  const refused = await tsjudge(['worker', '--queue', url], withoutBubblewrap);
  expect(refused).toMatchObject({ status: 2, stderr: expect.stringMatching(/namespaces.*--isolation process/) });
  const told = await launch(context, ['worker', '--queue', url, '--isolation', 'process'], withoutBubblewrap);
  expect(await told.stop('SIGTERM')).toMatchObject({ status: 0, stderr: expect.stringContaining('not for strangers') });
});

test("with tokens, health needs none and the metrics need an admin's", async (context) => {
  needsNamespaces(context);
  const cwd = scratch();
  const token = async (...args: string[]) => (await tsjudge(['token', 'add', ...args], { cwd })).stdout.trim();
  const tokens = [undefined, await token('ada'), await token('teacher', '--admin')];
  const { get } = await serve(context, cwd, ['--require-tokens', '--isolation', 'namespaces']);
  const responses = await Promise.all([get('/healthz'), ...tokens.map((secret) => get('/metrics', secret))]);
  expect(responses.map(({ status }) => status)).toEqual([200, 401, 403, 200]);
});

test('BullMQ and the Redis client are loaded with --queue alone', async (context) => {
  const spy = "process.on('exit', () => console.error(Object.keys(require.cache).join('\\n')));";
  const env = { NODE_OPTIONS: `--require ${JSON.stringify(join(scratch({ 'spy.cjs': spy }), 'spy.cjs'))}` };
  const loaded = ({ stderr }: { stderr: string }) => ['bullmq', 'ioredis'].filter((it) => stderr.includes(`/${it}/`));
  const { url } = await startRedis(context);
  const [plain, queued] = await Promise.all([[], ['--queue', url]].map((args) => serve(context, scratch(), args, env)));
  await plain.result(await plain.submit());
  expect(loaded(await queued.stop('SIGTERM'))).toEqual(['bullmq', 'ioredis']);
  expect(loaded(await plain.stop('SIGTERM'))).toEqual([]);
  expect(loaded(await tsjudge(['--help'], { env }))).toEqual([]);
});
