import { afterAll, expect } from 'vitest';
import type { Result } from '../../judge/result';
import { createApp } from '../../judge/server/app';
import type { Site } from '../../judge/server/site';
import { start, tsjudge, until } from '../support/cli';
import { TOTAL } from '../support/total-problem';

export const ENDLESS = 'function solution() { for (;;); }';

/** The problem `total`, with a limit so short that an endless loop holds a thread for about a second. */
export const QUICK_TOTAL = {
  ...TOTAL,
  'problems/total/problem.ts': TOTAL['problems/total/problem.ts'].replace(
    '  growth:',
    '  limits: { smallMs: 200 },\n$&',
  ),
};

const running = new Set<() => Promise<unknown>>();
afterAll(() => Promise.all([...running].map((stop) => stop())));

/** Starts `serve` on loopback, with the database and problems of `cwd`, until the file's tests have ended. */
export async function serve(cwd: string, ...args: string[]) {
  const { child, output, ended } = start(['serve', '--port', '0', '--jobs', '1', ...args], { cwd });
  const stop = (signal: NodeJS.Signals = 'SIGKILL') => {
    child.kill(signal);
    return ended;
  };
  running.add(stop);
  await until(() => output.stdout.includes('\n') || child.exitCode !== null);
  expect(output.stdout, output.stderr).toMatch(/^Listening on http:\/\/127\.0\.0\.1:\d+\n$/);
  const url = output.stdout.trim().split(' ')[2];
  return { url, output, stop, ...client(url), as: (token: string) => client(url, token) };
}

export type Server = Awaited<ReturnType<typeof serve>>;
export type Client = ReturnType<typeof client>;

function client(url: string, token?: string) {
  const send = (path: string, headers: object, more: RequestInit = {}) =>
    fetch(url + path, {
      redirect: 'manual',
      headers: { ...(token && { Authorization: `Bearer ${token}` }), ...headers },
      ...more,
    });
  const get = (path: string, headers = {}) => send(path, headers);
  const post = (path: string, body: object | string, headers = {}) =>
    send(path, headers, { method: 'POST', body: typeof body === 'string' ? body : JSON.stringify(body) });
  const text = async (path: string) => (await get(path)).text();
  const json = async (path: string) => JSON.parse(await text(path));
  const submit = async (source: string, more = {}): Promise<number> => {
    const response = await post('/api/submissions', { problem: 'total', source, diagnose: false, ...more });
    const body = await response.text();
    expect(response.status, body).toBe(202);
    return JSON.parse(body).id;
  };
  const result = (id: number): Promise<Result> => until(async () => (await json(`/api/submissions/${id}`)).result);
  const judge = async (source: string, more = {}) => result(await submit(source, more));
  return { get, post, text, json, submit, result, judge };
}

/** Makes a token for each author in the database of `cwd`, and gives their secrets. */
export async function addTokens(cwd: string, ...args: string[]): Promise<string[]> {
  const { stdout } = await tsjudge(['token', 'add', ...args, '--format', 'json'], { cwd });
  return JSON.parse(stdout).tokens.map(({ secret }: { secret: string }) => secret);
}

/** A response's status, with the cause that it gives. */
export async function refusal(answer: Response | Promise<Response>) {
  const response = await answer;
  return `${response.status} ${JSON.parse(await response.text()).error}`;
}

export function eventsIn(stream: string) {
  return [...stream.matchAll(/^event: (\w+)\ndata: (.*)$/gm)].map(([, name, data]) => ({ name, ...JSON.parse(data) }));
}

/** Every route of the site, as in `GET /results/:id`. Tests walk these, so that a new route cannot go unchecked. */
export function allRoutes() {
  const { routes } = createApp({ requireTokens: true, assignments: [], pool: { jobs: 1 } } as Site);
  return routes.filter(({ method }) => method !== 'ALL').map(({ method, path }) => `${method} ${path}`);
}
