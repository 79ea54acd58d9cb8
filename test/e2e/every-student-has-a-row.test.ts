import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { tsjudge } from '../support/cli';
import { ADD } from '../support/exercise';
import { PAIRS, SUM } from '../support/programs';
import { scratch } from '../support/scratch';
import { zipOf } from '../support/zip';

const RIGHT = 'export function solution(A) { return new Set(A).size; }';
const within = (folder: string, files: object) =>
  Object.fromEntries(Object.entries(files).map(([path, text]) => [`${folder}/${path}`, text]));

test('a download becomes a gradebook, feedback pages and stored results', async () => {
  const cwd = scratch({
    'problems/adder/adder.js': 'export function add() {}',
    'problems/adder/adder.test.js': "import { add } from './adder'; test('adds', () => expect(add(1, 2)).toBe(3));",
    ...within('problems/sum', { ...PAIRS, 'tsjudge.yaml': 'hidden: ["*"]' }),
    'week.yaml': 'problems: { distinct: 50, adder: 30, sum: 20 }\nseed: 5',
    'class.csv': 'Student,ID,SIS Login ID\n"Alfa, Élève",101,a\n"Alfa, Élève",102,b\n=Absent,103,c',
    'all.zip': zipOf({
      'alfaeleve_101_501_distinct.js': RIGHT,
      'alfaeleve_101_502_work.zip': zipOf({ 'adder.js': ADD, 'sum/main.js': SUM }),
      'alfaeleve_102_503_sum.js': 'console.log(0);',
    }),
  });
  const args = ['grade', '-a', 'week.yaml', '--roster', 'class.csv', '--no-diagnose'];
  const run = await tsjudge([...args, 'all.zip', '-f', 'canvas', '--feedback', 'pages'], { cwd });
  expect(run).toMatchObject({ status: 0, stderr: '' });
  expect(run.stdout.split('\r\n').slice(1)).toEqual([
    ...['Points Possible,,,,,100', "'=Absent,103,,,,0", '"Alfa, Élève",101,,,,100', '"Alfa, Élève",102,,,,0', ''],
  ]);
  expect(readdirSync(join(cwd, 'pages')).sort()).toEqual(['Absent.html', 'Alfa-Élève-101.html', 'Alfa-Élève-102.html']);
  const page = readFileSync(join(cwd, 'pages', 'Alfa-Élève-102.html'), 'utf8').split('</head>')[1];
  expect(page).toContain('Wrong answer');
  expect(page).not.toMatch(/expected/i);
  const { results } = JSON.parse((await tsjudge(['history', '-f', 'json', '--problem', 'distinct'], { cwd })).stdout);
  expect(results).toMatchObject([{ seed: 5, author: 'Alfa, Élève (101)', file: 'alfaeleve_101_501_distinct.js' }]);
  const stored = JSON.parse((await tsjudge([...args, '-f', 'json'], { cwd })).stdout);
  expect(stored.students.map(({ total }) => total)).toEqual([0, 100, 0]);
  const csv = (await tsjudge([...args, '-f', 'csv'], { cwd })).stdout;
  expect(csv).toMatch(/^\ufeffname,id,email,total,distinct,adder,sum,/);
});

test('a broken problem gives status 3, and no zero to import', async () => {
  const cwd = scratch({ 'problems/bad/problem.ts': 'throw 1', 'all/Alfa_7_assignsubmission_file_/a.js': RIGHT });
  const { status, stdout } = await tsjudge(['grade', 'all', '-p', 'bad', '-f', 'moodle'], { cwd });
  expect([status, stdout]).toEqual([3, expect.stringContaining('\nParticipant 7,Alfa,,,100,,')]);
});

test.each([
  [['grade', '.'], 'Say what was set'],
  [['grade', '.', '-p', 'fish'], "no student's work"],
  [['grade', 'none.zip', '-p', 'fish'], 'no such file'],
  [['grade', '-p', 'fish'], 'no database'],
])('%j is bad usage', async (args, words) => {
  expect(await tsjudge(args)).toMatchObject({ status: 2, stderr: expect.stringContaining(words) });
});

test.each([
  ['folder', { 'all/alfa/essay.docx': '', 'all/bravo/what.js': RIGHT, 'all/bravo/docs/a.pdf': '' }],
  ['file', { 'all/alfa.docx': '', 'all/bravo.js': RIGHT, 'all/README.md': '' }],
])('submit --author-from %s names each author with nothing judged', async (part, files) => {
  const cwd = scratch(files);
  const output = async (format: string) =>
    (await tsjudge(['submit', 'all', '--author-from', part, '-f', format], { cwd })).stdout;
  expect(JSON.parse(await output('json')).unjudged.map(({ author }) => author)).toEqual(['bravo', 'alfa']);
  expect(await output('csv')).toContain('\nalfa,,not-judged,');
  expect(await output('html')).toContain('>alfa</td>');
});
