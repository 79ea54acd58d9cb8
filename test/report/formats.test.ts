import { spawnSync } from 'node:child_process';
import MarkdownIt from 'markdown-it';
import { describe, expect, test } from 'vitest';
import { resultAnnotation, workflowCommand } from '../../judge/report/annotations';
import { FORMATS } from '../../judge/report/formats';
import { resultsSchema } from '../../judge/report/result-schema';
import { summaryText } from '../../judge/report/summary';
import { textStyle } from '../../judge/report/text-style';
import { findProgram, needs } from '../support/needs';
import { madeUpReport } from './made-up-report';

const AWKWARD = [
  '<script>alert(1)</script> & "]]>" <img src=x>',
  '**bold** _it_ [link](http://example.test) ![i](x) www.example.test ~~gone~~ a\\|b | c &amp;',
  '```\n# heading\n````\n<b>',
  '::error::made up\n  ::add-mask::x\r::stop-commands::y ##[error]z 100%0A',
  '\x1b[2J\x9b31m\x07\0\x08\u202e\ufffe\uffff\ud800',
  '=1+1',
  ' @SUM(A1);"-2+3',
  '\t+1,"x"',
];
const NO_SOLUTION = { tests: [], counterexample: null, growth: null, hotLine: null, log: '' };

async function printed(name, reports, unjudged = []) {
  const format = name === 'summary' ? summaryText : await FORMATS[name]();
  return [...format(reports, textStyle(false), unjudged)].join('');
}

function awkward(name) {
  return printed(
    name,
    AWKWARD.map((text) => madeUpReport(text)),
    AWKWARD.map((text) => ({ file: text, reason: text })),
  );
}

/** Reads `input` with Python's own parsers, which share no code with ours. */
function python(context, program, input) {
  needs(context, findProgram('python3'), 'python3');
  const script = `import csv, io, json, sys, xml.etree.ElementTree as xml\ndata = sys.stdin.buffer.read()\nprint(json.dumps(${program}))`;
  const { stdout, stderr } = spawnSync('python3', ['-c', script], { input, encoding: 'utf8' });
  expect(stderr).toBe('');
  return JSON.parse(stdout);
}

const elements = (context, text) =>
  python(context, '[{"tag": e.tag, "text": e.text, **e.attrib} for e in xml.fromstring(data).iter()]', text);
const rows = (context, text, delimiter = ',') =>
  python(context, `list(csv.reader(io.StringIO(data.decode(), newline=""), delimiter="${delimiter}"))`, text);

test.for(['text', 'summary', 'json', 'junit', 'markdown', 'csv', 'gradescope'])(
  '%s holds no terminal escape and no workflow command',
  async (name) => {
    const text = (await awkward(name)).replaceAll('\r\n', '\n');
    expect(text).toContain('alert(1)');
    expect(text).not.toMatch(/[^\P{Cc}\n]|\u202e|^\s*::|##\[/mu);
  },
);

test.for(['text', 'junit', 'markdown', 'gradescope'])('%s shows the whole diagnosis', async (name) => {
  const text = await printed(name, [madeUpReport('solution([7])')]);
  expect(text).toMatch(/Smallest failing input.{0,40}solution\(\[7\]\)/s);
  expect(text).toContain('O(N^2), exponent 2.01');
  expect(text).toContain('97% of the time is spent on line 2');
});

test('JSON gives back exactly the result, and meets the schema', async () => {
  const parsed = JSON.parse(await awkward('json'));
  expect(parsed).toEqual({
    formatVersion: 1,
    results: AWKWARD.map((text) => madeUpReport(text).result),
    unjudged: AWKWARD.map((text) => ({ file: text, reason: text })),
  });
  expect(resultsSchema.parse(parsed)).toEqual(parsed);
});

describe('JUnit', () => {
  test('is well formed whatever the texts hold', async (context) => {
    const found = elements(context, await awkward('junit'));
    const tags = 'testsuites testsuite properties property testcase failure skipped system-out error';
    expect([...new Set(found.map(({ tag }) => tag))].join(' ')).toBe(tags);
    expect(found.find(({ tag }) => tag === 'failure').message).toBe(AWKWARD[0]);
  });

  test('counts a result without tests, and a file without a result', async (context) => {
    const reports = [
      madeUpReport('a.ts'),
      madeUpReport('b.ts', { ...NO_SOLUTION, verdict: 'compile-error' }),
      madeUpReport('c.ts', { ...NO_SOLUTION, verdict: 'judge-error', score: null }),
    ];
    const found = elements(context, await printed('junit', reports, [{ file: 'd.ts', reason: 'unknown' }]));
    const suites = found.filter(({ tag }) => tag.startsWith('testsuite'));
    expect(suites.map(({ name, tests, failures, errors }) => [name, tests, failures, errors].join(' '))).toEqual([
      'tsjudge 7 2 2',
      'a.ts 4 1 0',
      'b.ts 1 1 0',
      'c.ts 1 0 1',
      'd.ts 1 0 1',
    ]);
  });
});

describe('CSV', () => {
  test('has a row for each file', async (context) => {
    const text = await printed('csv', [madeUpReport('Ng, "Al"')], [{ file: 'x.ts', reason: 'unknown' }]);
    const [names, ...cells] = rows(context, text);
    expect(cells.map((row) => Object.fromEntries(names.map((name, i) => [name, row[i]])))).toMatchObject([
      { author: 'Ng, "Al"', problem: 'fish', verdict: 'runtime-error', total: '33', growth: 'N^2', hot_line: '2' },
      { file: 'x.ts', verdict: 'not-judged', total: '', cause: 'unknown' },
    ]);
  });

  test.for([',', ';'])('holds no formula when split at "%s"', async (delimiter, context) => {
    const found = rows(context, await awkward('csv'), delimiter);
    if (delimiter === ',') expect(found.map((row) => row.length)).toEqual(Array(2 * AWKWARD.length + 1).fill(14));
    expect(found.flat().join()).toContain("'=1+1");
    expect(found.flat().filter((cell) => /^\s*[=+\-@]/.test(cell))).toEqual([]);
  });
});

test("Markdown renders a user's text as text", async () => {
  const render = (text) => new MarkdownIt({ html: true, linkify: true }).render(text);
  const tagsOf = (html) => html.match(/<[^>]+>/g);
  const plain = AWKWARD.map(() => 'plain');
  const harmless = await printed(
    'markdown',
    plain.map((text) => madeUpReport(text)),
    plain.map((text) => ({ file: text, reason: text })),
  );
  const html = render(await awkward('markdown'));
  expect(tagsOf(html)).toEqual(tagsOf(render(harmless)));
  expect(html).toContain(`<td>${AWKWARD[1].replace('&', '&amp;')}</td>`);
});

describe('Gradescope', () => {
  const sum = (tests, field) => tests.reduce((total, item) => total + item[field], 0);

  test("the tests' points add up to the score", async () => {
    const { score, execution_time, tests } = JSON.parse(await printed('gradescope', [madeUpReport('a.ts')]));
    expect([score, execution_time, sum(tests, 'score'), sum(tests, 'max_score')]).toEqual([33, 2, 33, 100]);
    expect(tests.map(({ status }) => status)).toEqual(['passed', 'passed', 'failed', 'failed']);
  });

  test('each problem counts once, by its best result', async () => {
    const nothing = { ...NO_SOLUTION, verdict: 'compile-error', score: { total: 0, correctness: 0, performance: 0 } };
    const reports = [
      madeUpReport('a.ts', { id: 1, ...nothing }),
      madeUpReport('b.ts', { id: 2 }),
      madeUpReport('c.ts', { id: 3 }),
      madeUpReport('d.ts', { id: 4, problem: 'stone-wall', ...nothing }),
    ];
    const { score, tests } = JSON.parse(await printed('gradescope', reports));
    expect([score, sum(tests, 'score'), sum(tests, 'max_score')]).toEqual([33, 33, 200]);
  });
});

describe('an annotation', () => {
  test.for(AWKWARD)('stays one command for %j', (text) => {
    const command = workflowCommand(resultAnnotation(madeUpReport(text).result, 'error'));
    expect(command).toMatch(/^::error file=[^:,\p{Cc}]+,line=2,col=1,title=[^:,]+::\P{Cc}+\n$/u);
  });

  test('lies on the hot line, in the file that holds it', () => {
    const hotLine = { line: 6, share: 0.9, file: '../lib/stack.ts' };
    const { result } = madeUpReport('src/a.ts', { verdict: 'time-limit', counterexample: null, error: null, hotLine });
    expect(resultAnnotation(result, 'error')).toMatchObject({ file: 'lib/stack.ts', line: 6 });
  });
});
