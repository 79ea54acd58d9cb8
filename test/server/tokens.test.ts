import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeEach, describe, expect, test } from 'vitest';
import type { Result } from '../../judge/result';
import { tsjudge } from '../support/cli';
import { needsNamespaces } from '../support/needs';
import { scratch } from '../support/scratch';
import { RIGHT, WRONG } from '../support/total-problem';
import { addTokens, allRoutes, type Client, ENDLESS, QUICK_TOTAL, refusal, type Server, serve } from './rig';

const cwd = scratch({ ...QUICK_TOTAL, 'total.ts': RIGHT });
const [adminToken] = await addTokens(cwd, 'teacher', '--admin');
const [adaToken, alanToken, loopToken, leaverToken] = await addTokens(cwd, 'ada', 'alan', 'looper', 'leaver');

test('only hashes are stored, and no list shows a secret', async () => {
  const { stdout } = await tsjudge(['token', 'list'], { cwd });
  expect(stdout).toMatch(/teacher +admin[\s\S]*ada +author/);
  const folder = join(cwd, '.tsjudge');
  const stored = readdirSync(folder).map((name) => readFileSync(join(folder, name), 'latin1'));
  expect(stored.join('')).toContain('teacher');
  expect(stdout + stored.join('')).not.toContain(adaToken.slice(4));
});

test('a server for other people will not start without a token, or without namespaces', async () => {
  const args = ['serve', '--port', '0', '--require-tokens'];
  const refused = (cause: RegExp) => ({ status: 2, stdout: '', stderr: expect.stringMatching(cause) });
  expect(await tsjudge(args)).toEqual(refused(/^tsjudge: .*needs tokens.*token add.*\n$/));
  const needsMore = refused(/^tsjudge: .*needs namespaces isolation.*\n$/);
  expect(await tsjudge([...args, '--isolation', 'process'], { cwd })).toEqual(needsMore);
  expect(await tsjudge(args, { cwd, env: { TSJUDGE_ISOLATION: 'process' } })).toEqual(needsMore);
});

describe('with tokens', () => {
  let site: Server;
  let [admin, ada, alan]: Client[] = [];
  let adas: Result;
  beforeEach(async (context) => {
    needsNamespaces(context);
    if (site) return;
    site = await serve(cwd, '--require-tokens', '--isolation', 'namespaces', '--max-queue', '16');
    [admin, ada, alan] = [adminToken, adaToken, alanToken].map(site.as);
    adas = await ada.judge(`${WRONG}// Ada's own`, { author: 'alan' });
  });

  test('every route needs one, but those that lead to signing in', async () => {
    const open = [];
    for (const route of allRoutes().filter((route) => !route.includes('/assets/'))) {
      const [method, path] = route.replace(':id', '1').split(' ');
      const { status } = await (method === 'GET' ? site.get(path) : site.post(path, {}));
      if (status !== 401) open.push(route);
    }
    expect(open).toEqual(['GET /healthz', 'GET /sign-in', 'POST /sign-out', 'GET /api/openapi.json']);
    expect(await refusal(site.as('tsj_made-up').get('/api/problems'))).toMatch(/^401 The token is unknown/);
  });

  test("a token names its author, and only an admin's may name another or choose the seed", async () => {
    expect(adas).toMatchObject({ author: 'ada', isolation: 'namespaces' });
    expect(await admin.judge(RIGHT, { author: 'grace', seed: 7 })).toMatchObject({ author: 'grace', seed: 7 });
    const seeded = { problem: 'total', source: RIGHT, seed: 1 };
    expect(await refusal(ada.post('/api/submissions', seeded))).toMatch(/^403 .*only an admin may choose the seed/);
  });

  test("only its author and an admin read someone's work", async () => {
    const { id, submissionId } = adas;
    const paths = [
      ...[`/api/submissions/${submissionId}`, `/api/submissions/${submissionId}/events`, `/api/results/${id}`],
      ...[`/submissions/${submissionId}/live`, `/results/${id}`, `/problems/total?result=${id}`],
    ];
    for (const path of paths) {
      expect([(await ada.get(path)).status, (await admin.get(path)).status], path).toEqual([200, 200]);
      expect(await refusal(alan.get(path)), path).toMatch(/^404 No (submission|result) \d+\.$/);
    }
    for (const path of ['/api/results', '/api/results?author=ada', '/history', '/history?author=ada', '/scoreboard']) {
      const trace = new RegExp(`/results/${id}"|"author":"ada"`);
      expect(await admin.text(path), path).toMatch(trace);
      expect(await alan.text(path), path).not.toMatch(trace);
    }
    expect(await alan.text('/problems/total/attempts')).not.toContain('/results/');
    expect([(await alan.get('/metrics')).status, (await admin.get('/metrics')).status]).toEqual([403, 200]);
  });

  test('signing in sets a cookie that scripts cannot read, and leads nowhere but to this site', async () => {
    const asked = await site.get('/history?verdict=accepted', { Accept: 'text/html' });
    expect(asked.headers.get('Location')).toBe('/sign-in?next=%2Fhistory%3Fverdict%3Daccepted');
    const signIn = (token: string, next: string) => site.post('/sign-in', `${new URLSearchParams({ token, next })}`);
    expect((await signIn('tsj_made-up', '/')).headers.get('Set-Cookie')).toBeNull();
    const { headers } = await signIn(adaToken, '/history?verdict=accepted');
    expect(headers.get('Location')).toBe('/history?verdict=accepted');
    expect(headers.get('Set-Cookie')).toMatch(/HttpOnly; SameSite=Lax/);
    const [Cookie] = (headers.get('Set-Cookie') as string).split(';');
    expect(await (await site.get('/api/viewer', { Cookie })).json()).toMatchObject({ author: 'ada', admin: false });
    const body = { problem: 'total', source: RIGHT };
    expect((await site.post('/api/submissions', body, { Cookie, Origin: 'https://judge.example' })).status).toBe(403);
    for (const next of ['//judge.example', 'https://judge.example', '/\\judge.example'])
      expect((await signIn(adaToken, next)).headers.get('Location')).toBe('/');
  });

  test('a revoked token is refused at once', async () => {
    expect((await site.as(leaverToken).get('/api/problems')).status).toBe(200);
    expect((await tsjudge(['token', 'revoke', 'leaver'], { cwd })).stdout).toBe('Revoked 1 token of leaver.\n');
    expect((await site.as(leaverToken).get('/api/problems')).status).toBe(401);
  });

  test('submit --server sends the token, and says in one line what it lacks', async () => {
    const submit = (token: string, ...args: string[]) =>
      tsjudge(['submit', 'total.ts', '--server', site.url, '-f', 'json', ...args], {
        cwd,
        env: { TSJUDGE_TOKEN: token },
      });
    const authorOf = async (...args: Parameters<typeof submit>) =>
      JSON.parse((await submit(...args)).stdout).results[0].author;
    expect(await authorOf(alanToken)).toBe('alan');
    expect(await authorOf(alanToken, '--token', adminToken, '--author', 'grace')).toBe('grace');
    for (const [args, cause] of [
      [[''], /needs a token\. Give yours in TSJUDGE_TOKEN/],
      [['tsj_made-up'], /does not know that token/],
      [[alanToken, '--author-from', 'file'], /--author-from needs an admin's token\. This one submits as alan/],
      [[alanToken, '--seed', '2'], /only an admin may choose the seed/],
    ] as [Parameters<typeof submit>, RegExp][]) {
      const { status, stdout, stderr } = await submit(...args);
      expect([status, stdout, stderr.trim().split('\n')]).toEqual([2, '', [expect.stringMatching(cause)]]);
    }
  });

  test("one author's endless loops neither fill the queue nor hold up the others", async () => {
    const looper = site.as(loopToken);
    const body = { problem: 'total', source: ENDLESS, diagnose: false };
    const answers = await Promise.all(Array.from({ length: 8 }, () => looper.post('/api/submissions', body)));
    const refused = answers.filter(({ status }) => status === 429);
    expect(refused).toHaveLength(4);
    expect(refused[0].headers.get('Retry-After')).toBe('5');
    const { id, verdict } = await ada.judge(RIGHT);
    expect(verdict).toBe('accepted');
    const before = await looper.json(`/api/results?before=${id}`);
    expect(before.results.length).toBeLessThanOrEqual(2);
  });
});
