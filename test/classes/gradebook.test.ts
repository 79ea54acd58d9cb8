import { join } from 'node:path';
import { expect, test } from 'vitest';
import { isOver } from '../../judge/classes/assignment';
import { clockOf } from '../../judge/classes/clock';
import { studentOf } from '../../judge/classes/gradebook';
import { readAssignment } from '../../judge/classes/read-assignment';
import { Catalogue } from '../../judge/formats/catalogue';
import { scratch } from '../support/scratch';

const catalogue = new Catalogue();
const read = (text: string) => readAssignment(join(scratch({ 'week.yaml': text }), 'week.yaml'), catalogue);
const WEEK = `problems: { fish: 60, distinct: 40 }
opens: 2027-01-10T09:00+01:00
closes: 2027-01-17T23:59+01:00
late: { penalty: 10, per: day, until: 2027-01-20T23:59+01:00 }
extensions: { extended: 2027-01-25T12:00Z }
`;
const at = (time: string) => Date.parse(`2027-01-${time}Z`);
const attempt = (score: number | null, time: string, verdict = score === 100 ? 'accepted' : 'wrong-answer') => ({
  ...{ verdict, score, resultId: score, file: 'fish.ts', submittedAt: new Date(at(time)).toISOString() },
});
const fish = (more: string, attempts, name = 'student') =>
  studentOf(read(WEEK + more), { name }, (id) => (id === 'fish' ? attempts : [])).problems.fish;

test.each([
  ['17T22:59:00.000', 60],
  ['17T22:59:00.001', 54],
  ['18T22:59:01', 48],
  ['20T22:59:00', 42],
  ['20T22:59:01', 0],
])('work handed in on the %s earns %d', (time, points) => {
  expect(fish('', [attempt(100, time)]).points).toBe(points);
});

test('an extension moves the deadline for its holder, and keeps the assignment from being over', () => {
  expect(fish('', [attempt(100, '25T12:00')], 'extended')).toMatchObject({ points: 60, penalty: 0 });
  expect([at('25T12:00'), at('25T12:01')].map((ms) => isOver(read(WEEK), ms))).toEqual([false, true]);
});

test('the best is the one worth most after its penalty, and the last is the last that was taken', () => {
  const attempts = [
    attempt(95, '12T10:00'),
    attempt(100, '18T10:00'),
    attempt(20, '18T11:00'),
    attempt(99, '30T10:00'),
  ];
  expect(fish('', attempts)).toMatchObject({ score: 95, points: 57, attempts: 4 });
  expect(fish('counts: last', attempts)).toMatchObject({ score: 20, points: 10.8 });
});

test('attempts past the limit do not count, and a fault of the judge uses none up', () => {
  const attempts = [attempt(null, '11T10:00', 'judge-error'), attempt(50, '12T10:00'), attempt(100, '13T10:00')];
  expect(fish('attempts: 1', attempts)).toMatchObject({
    score: 50,
    attempts: 2,
    note: expect.stringContaining('judge failed'),
  });
});

test('nothing handed in is a mark that says so', () => {
  expect(fish('', [])).toMatchObject({
    verdict: null,
    score: null,
    points: 0,
    reason: 'nothing was handed in',
    attempts: 0,
  });
});

test("a timed clock ends with its minutes, or with the assignment's last moment", () => {
  const timed = read('problems: [fish]\ncloses: 2027-01-17T12:00Z\nminutes: 60\nextensions: { slow: { minutes: 90 } }');
  const clock = (name: string, start: string | null, now: string) =>
    clockOf(timed, name, start ? { startedAt: `2027-01-${start}Z`, endedAt: null } : undefined, at(now));
  expect(clock('a', null, '17T09:00').phase).toBe('ready');
  expect(clock('a', '17T09:00', '17T09:45')).toMatchObject({ phase: 'open', leftMs: 15 * 60_000 });
  expect([clock('a', '17T09:00', '17T10:01').phase, clock('slow', '17T09:00', '17T10:01').phase]).toEqual([
    'ended',
    'open',
  ]);
  expect(clock('a', '17T11:30', '17T11:40').untilMs).toBe(at('17T12:00'));
});

test.each([
  ['title: A', /week.yaml:1: the file needs "problems"/],
  ['title: A\nproblems:\n  fish: 1\n  distnct: 2', /week.yaml:4: No problem "distnct". Did you mean "distinct"/],
  ['problems: [fish]\nclose: 2027-01-01T00:00Z', /week.yaml:2: "close" is not a setting/],
  ['problems: [fish]\ncloses: 2027-01-17 23:59', /week.yaml:2: "closes" must be a date and a time with its zone/],
  ['problems: [fish]\ncloses: 2027-02-30T10:00Z', /week.yaml:2: "closes" must be a date/],
  ['problems: [fish]\nopens: 2027-02-02T10:00Z\ncloses: 2027-02-01T10:00Z', /week.yaml:3: "closes" must be later/],
  ['problems: [fish]\nlate: { penalty: 10, per: day }', /week.yaml:2: "late" needs "closes"/],
  ['problems: { fish: many }', /week.yaml:1: "fish" must be a number/],
  ['problems: [fish]\nattempts: 1.5', /week.yaml:2: "attempts" must be a whole number/],
  ['problems: [fish]\nfeedback: none', /week.yaml:2: "feedback" must be one of/],
])('the mistake in %j is named with its line', (text, cause) => {
  expect(() => read(text)).toThrow(cause);
});

test.each(['\r', '\r\n'])("an assignment's lines may end in %j", (end) => {
  expect(read(`title: Week 3${end}problems:${end}  fish: 60${end}`)).toMatchObject({ title: 'Week 3' });
  expect(() => read(`title: Week 3${end}problems:${end}  fish: many${end}`)).toThrow('week.yaml:3');
});
