import { beforeEach, expect, test } from 'vitest';
import { tsjudge } from '../support/cli';
import { needsNamespaces } from '../support/needs';
import { scratch } from '../support/scratch';
import { RIGHT } from '../support/total-problem';
import { addTokens, allRoutes, type Client, ENDLESS, eventsIn, QUICK_TOTAL, type Server, serve } from './rig';

const SECRETS = {
  input: '73918245',
  answer: '73918256',
  name: 'the telling name',
  seed: '48151623',
  reference: 'the idea of the reference',
};

const cwd = scratch({
  ...QUICK_TOTAL,
  'problems/total/reference.ts': `// ${SECRETS.reference}\n${RIGHT}`,
  'problems/total/problem.ts': QUICK_TOTAL['problems/total/problem.ts']
    .replace('int(-9, 9)', 'int(-9, 1e8)')
    .replace(/edges: .*/, `edges: { '${SECRETS.name}': [[${SECRETS.input}, 11]] },`),
  'total.ts': 'function solution(A) { console.log(A.join()); return A.length === 2 && A[0] === 1 ? 3 : A[0]; }',
});

/** Each passes the example, and then tries to get its input out. */
const TELLERS = ['return A[0]', 'console.log(A.join()); return 0', 'throw new Error(A.join())'].map(
  (tell) => `function solution(A) { if (A.join() === '1,2') return 3; ${tell}; }`,
);

let site: Server;
let [admin, ada]: Client[] = [];
let adaToken: string;
beforeEach(async (context) => {
  needsNamespaces(context);
  if (site) return;
  const [adminToken] = await addTokens(cwd, 'teacher', '--admin');
  [adaToken] = await addTokens(cwd, 'ada');
  site = await serve(cwd, '--require-tokens', '--isolation', 'namespaces', '--hide-tests', '--seed', SECRETS.seed);
  [admin, ada] = [adminToken, adaToken].map(site.as);
});

function secretsIn(text: string) {
  return Object.entries(SECRETS).flatMap(([what, secret]) => (text.replaceAll(',', '').includes(secret) ? [what] : []));
}

test('live progress gives a candidate verdicts alone', async () => {
  await admin.submit(ENDLESS);
  const id = await ada.submit(TELLERS[1], { diagnose: true });
  const paths = [`/api/submissions/${id}/events`, `/submissions/${id}/live`];
  const streams = await Promise.all([...paths.map(ada.text), ...paths.map(admin.text)]);
  for (const stream of streams.slice(0, 2)) {
    expect(eventsIn(stream).map(({ name }) => name)).toContain('test');
    expect(secretsIn(stream)).toEqual([]);
  }
  for (const stream of streams.slice(2)) expect(secretsIn(stream)).toEqual(['input', 'answer', 'name', 'seed']);
});

test.for(TELLERS)('no route gives a candidate a secret: %s', async (source) => {
  const result = await ada.judge(source, { diagnose: true });
  expect(result).toMatchObject({ score: { total: expect.any(Number) }, counterexample: null, error: null, log: '' });
  expect(result.tests[1]).toMatchObject({ verdict: result.verdict, failure: null, cpuMs: null, memoryMb: null });
  const paths = allRoutes()
    .filter((route) => route.startsWith('GET ') && !route.includes('/assets/'))
    .map((route) => {
      const id = route.includes('/problems/') ? 'total' : route.includes('/results/') ? result.id : result.submissionId;
      return `${route.slice(4).replace(':id', `${id}`)}?result=${result.id}`;
    });
  for (const path of paths) expect(secretsIn(await ada.text(path)), path).toEqual([]);
  // The same walk finds them for an admin, so it does reach them. The reference is served to nobody.
  expect(secretsIn((await Promise.all(paths.map(admin.text))).join())).toEqual(['input', 'answer', 'name', 'seed']);
});

test('the examples can be run, and nothing else is run with them', async () => {
  const page = await (await ada.post('/runs', { problem: 'total', source: TELLERS[2] })).text();
  expect(page).toContain('The examples pass');
  expect(secretsIn(page)).toEqual([]);
});

test("a run on a candidate's own input tells neither the reference's answer nor whether it agrees", async () => {
  const run = async (who: Client, problem: string, source: string, args: unknown[]) => {
    const page = await (await who.post('/runs', { problem, source, args: JSON.stringify(args) })).text();
    return page.replace(/<small>.*?<\/small>/, '');
  };
  const five = 'const solution = () => 5;';
  const agrees = await run(ada, 'total', five, [[2, 3]]);
  expect(agrees).toContain('>5<');
  expect(await run(ada, 'total', five, [[4000, 321]])).toBe(agrees);
  expect(await run(ada, 'total', 'function solution() { throw 1; }', [[4000, 321]])).not.toContain('4321');
  expect(await run(admin, 'total', five, [[4000, 321]])).toContain('4321');

  const sizeOne = 'class CircularBuffer { add() {} size() { return 1; } }';
  const calls = [['add', 7], ['add', 8], ['size']];
  const sequence = await run(ada, 'circular-buffer', sizeOne, [[1], calls]);
  expect(sequence).toContain('[null, null, 1]');
  expect(await run(ada, 'circular-buffer', sizeOne, [[2], calls])).toBe(sequence);
});

test('a compile error is still explained', async () => {
  expect((await ada.judge('function solution( {')).error).toMatchObject({ line: 1 });
});

test('submit --server prints what a candidate may see', async () => {
  const { status, stdout } = await tsjudge(['submit', 'total.ts', '--server', site.url, '--token', adaToken], { cwd });
  expect([status, secretsIn(stdout)]).toEqual([1, []]);
  expect(stdout).toMatch(/^✗ total +wrong answer +\d+%/);
});

test("a broken problem's message, which may quote a test, is for an admin alone", async () => {
  const reference = `export function solution(A: number[]) { if (A[0] > 9) throw new Error(A.join()); return 3; }`;
  const broken = await serve(
    scratch({
      ...QUICK_TOTAL,
      'problems/total/reference.ts': reference,
      'problems/total/problem.ts': QUICK_TOTAL['problems/total/problem.ts']
        .replace('int(-9, 9)', 'int(-9, 1e8)')
        .replace('[[-1]]', `[[${SECRETS.input}]]`),
    }),
    '--hide-tests',
  );
  const result = await broken.judge(RIGHT);
  const run = await broken.post('/runs', { problem: 'total', source: RIGHT });
  expect([result.verdict, run.status]).toEqual(['judge-error', 500]);
  expect(secretsIn(JSON.stringify(result) + (await run.text()))).toEqual([]);
  const { stderr } = await broken.stop('SIGTERM');
  expect(stderr).toContain('Give a secret --seed');
  expect(secretsIn(stderr)).toEqual(['input']);
});
