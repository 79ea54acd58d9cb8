import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { entriesOf } from '../../judge/evals/records';
import { Targets } from '../../judge/evals/samples';
import { MAX_TASK_CHARS } from '../../judge/formats/benchmark/task';
import { HUMANEVAL_X } from '../support/benchmarks';
import { scratch } from '../support/scratch';

const RECORDS = [{ a: 'é' }, { a: 2 }];
const [FIRST, SECOND] = RECORDS.map((record) => JSON.stringify(record));

async function read(content) {
  const entries = [];
  for await (const entry of entriesOf(join(scratch({ 'a.jsonl': content }), 'a.jsonl'), 'sample')) entries.push(entry);
  return entries;
}

test.each([
  ['CRLF', `${FIRST}\r\n${SECOND}\r\n`],
  ['CR', `${FIRST}\r${SECOND}`],
  ['UTF-16', Buffer.from(`\ufeff${FIRST}\n${SECOND}`, 'utf16le')],
  ['a list on one line', JSON.stringify(RECORDS)],
  ['a list on many', JSON.stringify(RECORDS, null, 2)],
])('records are read from %s', async (_, content) => {
  expect((await read(content)).map(({ record }) => record)).toEqual(RECORDS);
});

test('a line end that falls between two chunks counts once', async () => {
  expect((await read(`${FIRST.padEnd(65_534)}\r\n${SECOND}`))[1].place).toMatch(/:2$/);
});

test('gzip data that is cut short is a fault, and not the end of the samples', async () => {
  expect((await read(gzipSync(`${FIRST}\n${SECOND}\n`).subarray(0, -9))).at(-1).fault).toContain('damaged');
});

test('a task in Python or over the limit is named, and too many end the reading', async () => {
  const sized = (task_id, chars) => ({ task_id, prompt: '', test: ';'.repeat(chars) });
  const faults = [];
  const python = { task_id: 'p', prompt: 'def f(n):\n', test: 'assert f(1)' };
  const tasks = [HUMANEVAL_X, python, sized('fits', MAX_TASK_CHARS), sized('over', MAX_TASK_CHARS + 1)];
  await new Targets().read(tasks, (...fault) => faults.push(fault.join(': ')));
  expect(faults).toEqual([
    expect.stringMatching(/^task 2: it is in Python/),
    'task 4: its prompt and tests are over 1 MB',
  ]);
  const large = sized('', MAX_TASK_CHARS);
  const many = Array.from({ length: 256 }, (_, i) => ({ ...large, task_id: i }));
  await expect(new Targets().read(many, () => {})).rejects.toThrow('over 256 MB');
});
