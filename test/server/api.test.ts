import { request } from 'node:http';
import { beforeAll, describe, expect, test } from 'vitest';
import { BODIES } from '../../judge/server/openapi';
import { tsjudge } from '../support/cli';
import { scratch } from '../support/scratch';
import { RIGHT, WRONG } from '../support/total-problem';
import { allRoutes, ENDLESS, eventsIn, QUICK_TOTAL, refusal, type Server, serve } from './rig';

const cwd = scratch(QUICK_TOTAL);
let site: Server;
beforeAll(async () => {
  site = await serve(cwd, '--author', 'owner');
});

describe('the routes', () => {
  test('list the problems, and describe one', async () => {
    expect(BODIES.Viewer.parse(await site.json('/api/viewer'))).toMatchObject({ author: 'owner', signedIn: false });
    const { problems } = BODIES.Problems.parse(await site.json('/api/problems'));
    expect(problems.map(({ id }) => id)).toEqual(expect.arrayContaining(['fish', 'total']));
    const { problem } = BODIES.Problem.parse(await site.json('/api/problems/total'));
    expect(problem).toMatchObject({ title: 'Total', statement: expect.stringContaining('Add the numbers up.') });
  });

  test('take a submission, and store its result where the commands find it', async () => {
    const taken = await site.post('/api/submissions', { problem: 'total', source: WRONG });
    const { id } = BODIES.Taken.parse(await taken.json());
    expect([taken.status, taken.headers.get('Location')]).toEqual([202, `/api/submissions/${id}`]);
    const result = await site.result(id);
    expect(result).toMatchObject({ verdict: 'wrong-answer', author: 'owner', counterexample: { args: [[-1]] } });
    expect(BODIES.SubmissionState.parse(await site.json(`/api/submissions/${id}`))).toMatchObject({ status: 'done' });
    expect(BODIES.Report.parse(await site.json(`/api/results/${result.id}`)).submission.source).toBe(WRONG);
    const { stdout } = await tsjudge(['report', `${result.id}`, '--format', 'json'], { cwd });
    expect(JSON.parse(stdout).results).toEqual([result]);
  });

  test('tell each test as it ends, and then the result', async () => {
    await site.submit(ENDLESS);
    const id = await site.submit(RIGHT);
    const events = eventsIn(await site.text(`/api/submissions/${id}/events`));
    const { tests } = await site.result(id);
    expect(events.map(({ name }) => name)).toEqual(['queued', 'running', ...tests.map(() => 'test'), 'done']);
    expect(events.slice(2, -1).map((event) => BODIES.TestEnded.parse(event).test)).toEqual(tests);
    expect(eventsIn(await site.text(`/api/submissions/${id}/events`))).toEqual(events.slice(-1));
    expect((await site.json('/api/problems')).problems).toContainEqual(
      expect.objectContaining({ id: 'total', solved: true }),
    );
  });

  test('filter the history, and give it page by page', async () => {
    const [first, second] = [await site.judge(RIGHT, { author: 'ada' }), await site.judge('(', { author: 'ada' })];
    const ids = async (query: string) =>
      BODIES.History.parse(await site.json(`/api/results?author=ada&${query}`)).results.map(({ id }) => id);
    expect(await ids('problem=total&verdict=')).toEqual([second.id, first.id]);
    expect(await ids('verdict=accepted')).toEqual([first.id]);
    expect(await ids(`since=${first.judgedAt.slice(0, 10)}&until=${second.judgedAt.slice(0, 10)}`)).toHaveLength(2);
    expect(await ids('until=2000-01-01')).toEqual([]);
    expect(await ids('problem=fish')).toEqual([]);
    const { next } = await site.json('/api/results?author=ada&limit=1');
    expect(await site.json(`/api/results?author=ada&limit=1&before=${next}`)).toMatchObject({
      results: [{ id: first.id }],
      next: null,
    });
  });

  test('are exactly those of the OpenAPI document, whose references all resolve', async () => {
    const text = await site.text('/api/openapi.json');
    const { paths, components } = JSON.parse(text);
    const documented = Object.keys(paths).flatMap((path) =>
      Object.keys(paths[path]).map((method) => `${method.toUpperCase()} ${path.replace('{id}', ':id')}`),
    );
    const served = allRoutes().filter((route) => route.includes(' /api/') && !route.endsWith('openapi.json'));
    expect(documented.sort()).toEqual(served.sort());
    const references = [...text.matchAll(/"\$ref":"(.*?)"/g)].map(([, to]) => to.replace('#/components/schemas/', ''));
    expect(Object.keys(components.schemas)).toEqual(expect.arrayContaining(references));
  });
});

describe('bad input', () => {
  const good = { problem: 'total', source: RIGHT };

  test.for([
    ['{', /^400 The body is not JSON/],
    ['[]', /^400 Bad body/],
    [{ problem: 'total' }, /^400 Bad "source": it is missing/],
    [{ ...good, source: 5 }, /^400 Bad "source": expected string/],
    [{ ...good, author: 'a\x1b[2J' }, /^400 Bad "author": it holds a control character/],
    [{ ...good, seed: 1.5 }, /^400 Bad "seed"/],
    [{ ...good, problem: 'totl' }, /^404 No problem "totl"\. Did you mean "total"\?$/],
    [{ ...good, problem: '../problems/total/x' }, /^404 No problem/],
    [{ ...good, source: 'é'.repeat(128 * 1024 + 1) }, /^413 Cannot take the source/],
    [{ ...good, imports: { 'a.ts': ' '.repeat(256 * 1024 + 1) } }, /^413 Cannot take the source/],
  ] as const)('malformed submission %# is refused', async ([body, answer]) => {
    expect(await refusal(site.post('/api/submissions', body))).toMatch(answer);
  });

  test.for([
    ['/api/submissions/999', '404 No submission 999.'],
    ['/api/submissions/999/events', '404 No submission 999.'],
    ['/api/results/1e3', '404 An id is a whole number.'],
    ['/api/results?since=yesterday', '400 Bad "since": it must be a date, or an ISO 8601 time.'],
    ['/api/nothing', '404 There is nothing at this address.'],
    ['/assets/..%2fcli.js', '404 There is nothing at this address.'],
  ])('%s is refused', async ([path, answer]) => {
    expect(await refusal(site.get(path))).toBe(answer);
  });

  test('a body over the limit is refused, whether or not it gives its length', async () => {
    const body = ' '.repeat(1024 * 1024 + 1);
    expect(await statusOf('/api/submissions', { 'Content-Length': `${body.length}` }, body)).toBe(413);
    expect(await statusOf('/api/submissions', { 'Transfer-Encoding': 'chunked' }, body)).toBe(413);
  });

  test("a submission cannot import the server's files", async () => {
    const result = await site.judge("export { solution } from './problems/total/reference';");
    expect(result).toMatchObject({
      verdict: 'compile-error',
      error: { message: expect.stringContaining('no such source file') },
    });
  });

  test('a run on an input that is not allowed names the constraint', async () => {
    expect(await refusal(site.post('/runs', { ...good, args: '[[10]]' }))).toMatch(/^400 That input is not allowed.*9/);
  });
});

/** `fetch` would not send these headers. */
function statusOf(path: string, headers: Record<string, string>, body?: string) {
  return new Promise((resolve, reject) => {
    const options = { method: body ? 'POST' : 'GET', headers, agent: false };
    request(site.url + path, options, (response) => resolve(response.resume().statusCode))
      .on('error', reject)
      .end(body);
  });
}

describe("another site's pages", () => {
  test.for(['judge.example', 'localhost.example:80', '127.0.0.1.example'])(
    'are refused under the Host %s',
    async (Host) => {
      for (const path of ['/', '/api/problems', '/healthz']) expect(await statusOf(path, { Host })).toBe(403);
    },
  );

  test.for(['https://judge.example', 'null', 'http://127.0.0.1:1'])(
    'are refused from the Origin %s',
    async (Origin) => {
      const body = { problem: 'total', source: RIGHT };
      expect(await refusal(site.post('/api/submissions', body, { Origin }))).toMatch(/^403 .*another site/);
      expect((await site.get('/api/results', { Origin })).status).toBe(403);
    },
  );

  test("are told from the site's own, under any loopback name", async () => {
    for (const Host of ['localhost:8080', '127.0.0.1', '[::1]:8080'])
      expect(await statusOf('/api/problems', { Host, Origin: `http://${Host}` })).toBe(200);
  });
});

describe('the pages', () => {
  test('have a policy that allows no inline or foreign script, also where they refuse', async () => {
    for (const path of ['/', '/problems/total', '/history', '/nothing']) {
      const { headers } = await site.get(path, { Accept: 'text/html' });
      const policy = headers.get('Content-Security-Policy') as string;
      expect(policy.split('; ')).toEqual(
        expect.arrayContaining(["default-src 'none'", "script-src 'self'", "frame-ancestors 'none'"]),
      );
      expect(policy).not.toMatch(/unsafe|\*|http/);
      expect(headers.get('X-Content-Type-Options')).toBe('nosniff');
    }
  });

  test("keep a user's text as text", async () => {
    const markup = '"><blink>';
    const source = `function solution() { console.log('${markup}'); throw new Error('${markup}'); }`;
    const { id, submissionId } = await site.judge(source, { author: markup, file: markup, diagnose: true });
    const history = `/history?author=${encodeURIComponent(markup)}`;
    const paths = [`/results/${id}`, `/submissions/${submissionId}/live`, `/problems/total?result=${id}`];
    const pages = await Promise.all([...paths, history, '/scoreboard'].map(site.text));
    for (const args of [undefined, '[[1]]'])
      pages.push(await (await site.post('/runs', { problem: 'total', source, args })).text());
    for (const page of pages) {
      expect(page).toContain('&lt;blink&gt;');
      expect(page).not.toContain('<blink>');
    }
  });
});

test('a port in use is told in one line', async () => {
  expect(await tsjudge(['serve', '--port', new URL(site.url).port])).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/^tsjudge: Cannot listen on .*the port is in use.*\n$/),
  });
});

test('the server stops cleanly, having had nothing to warn of', async () => {
  expect(await site.stop('SIGTERM')).toMatchObject({ status: 0, stderr: '' });
});
