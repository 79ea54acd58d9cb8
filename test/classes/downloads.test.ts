import { existsSync, mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { assignmentOf } from '../../judge/classes/assignment';
import { downloadAllowance, withDownload } from '../../judge/classes/downloads/read-download';
import { Catalogue } from '../../judge/formats/catalogue';
import { collectImports } from '../../judge/source/collect-imports';
import { ADD } from '../support/exercise';
import { scratch } from '../support/scratch';
import { zipOf } from '../support/zip';

const catalogue = new Catalogue();
const RIGHT = 'export function solution(A) { return new Set(A).size; }';
const OTHER = 'export function solution(A) { return A.length; }';
const ADDER_TEST = "import { add } from './adder'; test('adds', () => expect(add(1, 2)).toBe(3));";
const PROGRAM = "console.log(require('fs').readFileSync(0, 'utf8'));";

/** For each student and problem: the file and its note, or the reason. */
async function read(path: string, problems = ['distinct']) {
  const warnings: string[] = [];
  const assignment = assignmentOf(problems.map((name) => catalogue.named(name)));
  const students = await withDownload(
    path,
    assignment,
    catalogue,
    async (all) => all,
    (text) => warnings.push(text),
  );
  const rows = students.map(({ name, id, problems }) => [
    id ? `${name} #${id}` : name,
    Object.values(problems)
      .map((it) => ('reason' in it ? `! ${it.reason}` : it.solution.submission.file + (it.note ? ` [${it.note}]` : '')))
      .join(' | '),
  ]);
  return { rows: Object.fromEntries(rows), warnings, students };
}

const zipped = (files, encoding?) => join(scratch({ 'class.zip': zipOf(files, encoding) }), 'class.zip');

describe.each([
  ['a folder', scratch],
  ['a zip', zipped],
])('as %s', (_, make) => {
  test('Canvas keeps namesakes apart, and drops no file in silence', async () => {
    const { rows, warnings } = await read(
      make({
        'all/alfa_101_501_distinct.js': RIGHT,
        'all/alfa_late_102_502_1_2_work.js': OTHER,
        'all/bravo_103_text.html': '<body><h1>Week 3: Bravo</h1><p>const solution = (A) =&gt; 1;</p>',
        'all/charlie_104_link.html': '<a href="#">',
        'all/delta_105_505_my_copy_2026-03-01-10-00-00_a.js': RIGHT,
        'all/stray.js': RIGHT,
        'all/rubric.pdf': 'x',
      }),
    );
    expect(rows).toEqual({
      'alfa #101': 'all/alfa_101_501_distinct.js',
      'alfa #102': 'all/alfa_late_102_502_1_2_work.js [Canvas marks it late]',
      'bravo #103': 'all/bravo_103_text.html',
      'charlie #104': expect.stringMatching(/^! .*link.html/),
      'delta #105': expect.stringMatching(/^all/),
      stray: expect.stringContaining('not named like the rest'),
    });
    expect(warnings).toEqual([expect.stringContaining('rubric.pdf')]);
  });

  test('Moodle, with folders or without, and with online text', async () => {
    const { rows } = await read(
      make({
        'Alfa_1_assignsubmission_file/a/distinct.js': RIGHT,
        'Alfa_1_assignsubmission_onlinetext/onlinetext.html': '<p>See my file.</p>',
        'Team 1-Bravo_2_assignsubmission_file_distinct.js.txt': RIGHT,
        'Default group_assignsubmission_onlinetext_onlinetext.html': `<p>${RIGHT}</p>`,
      }),
    );
    expect(Object.keys(rows)).toEqual(['Alfa #1', 'Default group', 'Team 1-Bravo #2']);
    expect(Object.values(rows).join()).not.toMatch(/[![]/);
  });

  test("Blackboard's latest attempt counts, in any language", async () => {
    const { rows } = await read(
      make({
        'W_3_a_b_poging_2026-03-01-10-00-00_distinct.js': OTHER,
        'W_3_a_b_poging_2026-03-02-10-00-00_answer.js': RIGHT,
        'W_3_c_poging_2026-03-02-10-00-00.txt': 'Naam: Student C (c)\r\n',
      }),
    );
    expect(rows).toEqual({
      'a_b #a_b': 'W_3_a_b_poging_2026-03-02-10-00-00_answer.js [took attempt 2 of 2]',
      'Student C #c': '! nothing was handed in',
    });
  });

  test("a file that only Blackboard's receipt ties to its student is theirs, unless two list it", async () => {
    const receipt = (name, own, stored) =>
      `Name: ${name}\r\n\r\nFiles:\r\n\tOriginal filename: ${own}\r\n\tFilename: ${stored}\r\n`;
    const { rows } = await read(
      make({
        'W_a_attempt_2026-03-01-10-00-00.txt': receipt('Alfa (a)', '../../lösung.js', 'Attachment1.js'),
        'W_b_attempt_2026-03-01-10-00-00.txt': receipt('Bravo (b)', 'b.js', 'Attachment2.js'),
        'W_c_attempt_2026-03-01-10-00-00.txt': receipt('Charlie (c)', 'c.js', 'Attachment2.js'),
        'Attachment1.js': RIGHT,
        'Attachment2.js': RIGHT,
      }),
    );
    expect(rows).toEqual({
      'Alfa #a': 'Attachment1.js',
      'Bravo #b': '! nothing was handed in',
      'Charlie #c': '! nothing was handed in',
      Attachment2: expect.stringContaining('not named like the rest'),
    });
  });

  test('each submitter of Gradescope has a row, and a time', async () => {
    const { rows, students } = await read(
      make({
        'submission_1/distinct.js': RIGHT,
        'submission_metadata.yml': `submission_1:
  :submitters: [{ ":name": Alfa, ":sid": 007 }, { ":name": Bravo, ":sid": null }]
  :created_at: 2026-03-01 10:00:00.123456000 -08:00
submission_2:
  :submitters: [{ ":name": Charlie }]`,
      }),
    );
    expect(rows).toEqual({
      'Alfa #007': 'submission_1/distinct.js [handed in with Bravo]',
      Bravo: 'submission_1/distinct.js [handed in with Alfa]',
      Charlie: '! nothing was handed in; the export has no folder submission_2',
    });
    expect(students[0].problems.distinct).toMatchObject({ submittedAt: '2026-03-01T18:00:00.123Z' });
  });

  test.each([
    [{ 'alfa/distinct.js': RIGHT }, ['alfa']],
    [{ 'alfa/hw.js': RIGHT }, ['alfa']],
    [{ 'week/a.js': RIGHT, 'week/b.js': RIGHT, 'week/distinct.js': RIGHT }, ['a', 'b', 'distinct']],
    [{ 'week/alfa/src/index.js': RIGHT, 'README.md': '' }, ['alfa']],
    [
      { 'week/alfa.js': RIGHT, 'week/bravo.py': '', 'week/c.d.zip': zipOf({ 'a.js': RIGHT }) },
      ['alfa', 'bravo', 'c.d'],
    ],
    [{ 'distinct/alfa.js': RIGHT, 'distinct/bravo/main.js': RIGHT }, ['alfa', 'bravo']],
    [{ 'distinct/distinct.js': RIGHT, 'fish/a.js': RIGHT }, ['distinct', 'fish']],
    [{ 'hw_1_2_alfa.js': RIGHT, 'hw_1_2_bravo.js': RIGHT }, ['hw_1_2_alfa', 'hw_1_2_bravo']],
    [{ 'alfa/.git/HEAD': '', 'bravo/a.js': RIGHT }, ['alfa', 'bravo']],
  ])('plain layout %#', async (files, names) => {
    expect(Object.keys((await read(make(files))).rows)).toEqual(names);
  });

  test('a bad zip costs only its own student', async () => {
    const locked = zipOf({ 'distinct.js': RIGHT });
    locked[locked.indexOf('PK\x01\x02') + 8] |= 1;
    const nested = (depth: number): Buffer => zipOf(depth > 1 ? { 'in.zip': nested(depth - 1) } : { 'a.js': RIGHT });
    const { rows } = await read(
      make({
        'broken.zip': 'PK',
        'deep.zip': nested(4),
        'escapes.zip': zipOf({ '../x.js': RIGHT }),
        'fine.zip': nested(3),
        'huge.zip': zipOf({ 'a.js': { claimsBytes: 100 * 2 ** 20 + 1 } }),
        'large.js': ' '.repeat(256 * 1024 + 1),
        'linked.zip': zipOf({ 'distinct.js': { link: '../fine.zip' } }),
        'locked.zip': locked,
        'wordy.zip': zipOf(Object.fromEntries(Array.from({ length: 33 }, (_, i) => [`${i}.js`, ' '.repeat(2 ** 18)]))),
      }),
    );
    const why = (text: string) => expect.stringMatching(new RegExp(`^! .*${text}`));
    expect(rows).toEqual({
      ...{
        broken: why('not a zip'),
        deep: why('nested'),
        escapes: why('outside'),
        fine: 'fine.zip/in.zip/in.zip/a.js',
      },
      ...{
        huge: why('100 MB'),
        large: why('too large'),
        linked: why('link'),
        locked: why('password'),
        wordy: why('8 MB'),
      },
    });
  });
});

describe('limits', () => {
  const many = (count, pathOf, content) =>
    Object.fromEntries(Array.from({ length: count }, (_, i) => [pathOf(i), content]));

  test("a download's zip may unpack to 2 GB", async () => {
    const claiming = (lastMb) =>
      zipped({
        ...many(20, (i) => `b/${i}.pdf`, { claimsBytes: 100 * 2 ** 20 }),
        'c/last.pdf': { claimsBytes: lastMb * 2 ** 20 },
      });
    expect(Object.keys((await read(claiming(48))).rows)).toEqual(['b', 'c']);
    await expect(read(claiming(49))).rejects.toThrow('more than 2048 MB');
  });

  // A real zip of that many takes half a minute to make and read.
  test("a download's zip may hold 200,000 files", () => {
    const allowance = downloadAllowance();
    for (let i = 0; i < 200_000; i++) allowance.take(1);
    expect(() => allowance.take(1)).toThrow('more than 200000 files');
  });

  test('a student may have 10,000 files and folders, and zips of 100 MB', async () => {
    const student = (name, count) => ({ [`${name}/a.js`]: RIGHT, ...many(count - 2, (i) => `${name}/${i}.png`, '') });
    const { rows } = await read(
      scratch({
        ...student('fits', 10_000),
        ...student('over', 10_001),
        'heavy.zip': zipOf(many(2, (i) => `${i}.pdf`, { claimsBytes: 50 * 2 ** 20 + 1 })),
      }),
    );
    expect(rows).toEqual({
      fits: 'fits/a.js',
      heavy: expect.stringContaining('more than 100 MB'),
      over: expect.stringContaining('more than 10000 files'),
    });
  });

  test("Gradescope's metadata may be 64 MB, of which 8 MB are not results", async () => {
    const start = `submission_1:
  :results:
    output: 'failed

'
  :submitters:
  - :name: Alfa
  :history:
  - :submitters: [{ ":name": Earlier }]
submission_2:
  :submitters:
  - :name: Bravo
`;
    const names = async (text) => Object.keys((await read(scratch({ 'submission_metadata.yml': text }))).rows);
    const results = (bytes) => `${start}  :history:\n`.padEnd(bytes, '  - :score: 1\n');
    expect(await names(results(2 ** 26))).toEqual(['Alfa', 'Bravo']);
    await expect(names(results(2 ** 26 + 1))).rejects.toThrow('too large');
    const bare = (bytes) => 'submission_1: {} #'.padEnd(bytes);
    expect(await names(bare(2 ** 23))).toEqual(['submission_1']);
    await expect(names(bare(2 ** 23 + 1))).rejects.toThrow('over 8 MB');
  });
});

test('names in legacy encodings are read, in a zip and on disk', async () => {
  const folder = scratch({ 'b/a.js': RIGHT });
  const path = Buffer.concat([Buffer.from(`${folder}/`), Buffer.from('\x90l\x8ave', 'latin1')]);
  if (process.platform === 'linux') {
    mkdirSync(path);
    writeFileSync(Buffer.concat([path, Buffer.from('/a.js')]), RIGHT);
    expect((await read(folder)).rows.Élève).toBe('Élève/a.js');
  }
  expect((await read(zipped({ 'Élève/a.js': RIGHT }, 'latin1'))).rows).toEqual({ Élève: 'Élève/a.js' });
});

test("imports reach a student's own files, renamed ones too, and nobody else's", async () => {
  const folder = scratch({
    'alfa_101_501_distinct-1.js': `import './helper'; import '../bravo_102_503_x.js'; import './x'; ${RIGHT}`,
    'alfa_101_502_helper-1.js': 'export const a = 1;',
    'bravo_102_503_x.js': RIGHT,
  });
  symlinkSync('bravo_102_503_x.js', join(folder, 'charlie_103_504_distinct.js'));
  const root = await withDownload(
    folder,
    assignmentOf([catalogue.get('distinct')]),
    catalogue,
    async ([alfa, , charlie]) => {
      const found = alfa.problems.distinct;
      if (!('solution' in found) || !found.solution.scope) throw new Error('There is no solution.');
      expect(Object.keys(collectImports(found.solution.submission.source, found.solution.scope).imports)).toEqual([
        'helper.js',
      ]);
      expect(charlie.problems.distinct).toEqual({ reason: expect.stringContaining('link that leads outside') });
      return found.solution.scope.root;
    },
  );
  expect(existsSync(root)).toBe(false);
});

const own = async (files: Record<string, string>, problems?: string[]) => {
  const inside = Object.entries(files).map(([path, text]) => [`a/${path}`, text]);
  return (await read(scratch({ ...Object.fromEntries(inside), 'b/x': '' }), problems)).rows.a;
};

test.each([
  [{ 'distinct.js': "require('./work');", 'work.js': RIGHT }, 'a/work.js'],
  [
    { 'distinct.js': 'function solution( {', 'sort.js': 'export function sort() {}' },
    'a/distinct.js [took distinct.js, not sort.js]',
  ],
  [{ 'distinct.js': OTHER, 'distinct (2).js': RIGHT }, 'a/distinct (2).js [took distinct (2).js, not distinct.js]'],
  [{ 'distinct.js': OTHER, 'distinct.ts': RIGHT }, 'a/distinct.ts [took distinct.ts, not distinct.js]'],
  [{ 'fish.js': OTHER, 'hw.js': RIGHT }, 'a/hw.js [took hw.js, not fish.js]'],
  [{ 'one.js': OTHER, 'two.js': RIGHT }, '! cannot tell which is the solution: a/one.js, a/two.js'],
  [{ 'distinct.test.js': RIGHT }, '! no TypeScript or JavaScript solution, only distinct.test.js'],
])('the solution among other files %#', async (files, expected) => {
  expect(await own(files)).toBe(expected);
});

test('each file goes to its problem, in all four styles', async () => {
  const adder = join(
    scratch(
      Object.fromEntries(
        Object.entries({ 'adder.js': 'export function add() {}', 'adder.test.js': ADDER_TEST }).map(([path, text]) => [
          `adder/${path}`,
          text,
        ]),
      ),
    ),
    'adder',
  );
  const problems = ['distinct', 'fish', 'circular-buffer', 'equal-teams', adder];
  const files = {
    'hw3_Distinct.js': RIGHT,
    'abs-distinct.js': OTHER,
    '02-fish/index.js': OTHER,
    'ring.ts': 'export class CircularBuffer {}',
    'equal-teams.js': 'exports.solve = () => 1;',
    'main.js': `require('./equal-teams'); ${PROGRAM}`,
    'sums.js': ADD,
  };
  expect(await own(files, problems)).toBe('a/hw3_Distinct.js | a/02-fish/index.js | a/ring.ts | a/main.js | a/sums.js');
  expect(await own({ 'fish.js': OTHER }, ['distinct', 'fish'])).toBe('! nothing was handed in | a/fish.js');
  expect(await own({ 'a.js': RIGHT }, ['distinct', 'fish'])).toMatch(/^a\/a.js .*fits no other.* ! nothing/);
  expect(await own({ 'a.js': RIGHT }, ['distinct', 'abs-distinct'])).toMatch(/^! cannot tell.* ! cannot tell/);
});
