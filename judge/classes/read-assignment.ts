/** Reads an assignment's file. docs/teaching.md is the reference. */
import { basename, dirname, extname, resolve } from 'node:path';
import { messageOf, UsageError } from '../errors';
import type { Catalogue } from '../formats/catalogue';
import { YamlFile, type YamlValue } from '../platform/yaml-file';
import { type AssignedProblem, type Assignment, FEEDBACK_LEVELS } from './assignment';
import { momentFrom } from './moment';

const KEYS = [
  ...(['title', 'problems', 'opens', 'closes', 'minutes', 'late', 'extensions'] as const),
  ...(['attempts', 'counts', 'feedback', 'students', 'seed'] as const),
];
const PERIODS_MS = { minute: 60_000, hour: 3_600_000, day: 86_400_000, week: 604_800_000 };
const MAX_MINUTES = 525_600;

function moment(value: YamlValue, after?: [ms: number | undefined, name: string]): number {
  const ms = momentFrom(value.text());
  if (ms === undefined) throw value.fault('must be a date and a time with its zone, as in 2027-01-17T23:59+01:00');
  if (after?.[0] !== undefined && ms <= after[0]) throw value.fault(`must be later than "${after[1]}"`);
  return ms;
}

function whole(value: YamlValue, min: number): number {
  if (!Number.isInteger(value.number(min))) throw value.fault('must be a whole number');
  return value.number(min);
}

function problemsIn(list: YamlValue, path: string, catalogue: Catalogue): AssignedProblem[] {
  const named = list.isMap ? list.entries() : list.items().map((item): [string, YamlValue] => [item.text(), item]);
  if (named.length === 0) throw list.fault('must name at least one problem');
  const problems: AssignedProblem[] = [];
  for (const [name, value] of named) {
    const points = list.isMap ? value.number(0) : 100 / named.length;
    try {
      const ref = catalogue.named(name.includes('/') ? resolve(dirname(path), name) : name);
      if (problems.some(({ id }) => id === ref.id)) throw new Error(`${ref.id} is named twice.`);
      problems.push({ ...ref, points });
    } catch (error) {
      throw new UsageError(`${value.place}: ${messageOf(error)}`);
    }
  }
  return problems;
}

function lateIn(value: YamlValue, closesMs: number | undefined): Assignment['late'] {
  if (closesMs === undefined) throw value.fault('needs "closes", after which work is late');
  const { penalty, per, until } = value.fields(['penalty', 'per', 'until']);
  if (!penalty) throw value.fault('needs a "penalty", in percent, as in { penalty: 10, per: day }');
  const percent = /^\d+(\.\d+)? ?%$/.test(penalty.text()) ? Number.parseFloat(penalty.text()) : penalty.number(0, 100);
  if (percent > 100) throw penalty.fault('must be a number from 0 to 100');
  if (!until && !(per && percent > 0)) throw value.fault('needs "until", or it would never close');
  return {
    percent,
    periodMs: per && PERIODS_MS[per.oneOf(['minute', 'hour', 'day', 'week'])],
    untilMs: until && moment(until, [closesMs, 'closes']),
  };
}

function extensionsIn(
  list: YamlValue | undefined,
  { opensMs, closesMs, minutes, students }: Omit<Assignment, 'extensions'>,
): Assignment['extensions'] {
  const extensions: Assignment['extensions'] = new Map();
  for (const [name, value] of list?.entries() ?? []) {
    if (students && !students.includes(name.normalize())) throw value.fault('is not among the "students"');
    const own = value.isMap ? value.fields(['closes', 'minutes']) : { closes: value };
    if (own.minutes && minutes === undefined) throw own.minutes.fault('needs "minutes" for the whole assignment');
    if (own.closes && closesMs === undefined) throw own.closes.fault('needs "closes" for the whole assignment');
    extensions.set(name.normalize(), {
      closesMs: own.closes && moment(own.closes, [opensMs, 'opens']),
      minutes: own.minutes?.number(0.01, MAX_MINUTES),
    });
  }
  return extensions;
}

/** The assignments of one server. Their problems join its catalogue, so each id must mean one thing. */
export function readAssignments(paths: string[], catalogue: Catalogue): Assignment[] {
  const assignments = paths.map((path) => readAssignment(path, catalogue));
  const folders = new Map<string, string>();
  for (const [i, { id, problems }] of assignments.entries()) {
    const first = assignments.findIndex((other) => other.id === id);
    if (first < i) throw new UsageError(`${paths[first]} and ${paths[i]} would both be "${id}". Rename one.`);
    for (const problem of problems) {
      const other = folders.get(problem.id) ?? problem.folder;
      if (other !== problem.folder)
        throw new UsageError(`${paths[i]}: "${problem.id}" would be both ${other} and ${problem.folder}. Rename one.`);
      folders.set(problem.id, problem.folder);
      catalogue.add(problem);
    }
  }
  return assignments;
}

/** A mistake is a `UsageError` that names its line. */
export function readAssignment(path: string, catalogue: Catalogue): Assignment {
  const { root } = new YamlFile(path, UsageError);
  const fields = root.fields(KEYS);
  if (!fields.problems) throw root.fault('needs "problems", as in "problems: { fish: 60, distinct: 40 }"');
  const id = basename(path, extname(path));
  const opensMs = fields.opens && moment(fields.opens);
  const closesMs = fields.closes && moment(fields.closes, [opensMs, 'opens']);
  const assignment = {
    ...{ id, opensMs, closesMs, isFromFile: true },
    title: fields.title?.text() ?? id,
    problems: problemsIn(fields.problems, path, catalogue),
    minutes: fields.minutes?.number(0.01, MAX_MINUTES),
    late: fields.late && lateIn(fields.late, closesMs),
    attempts: fields.attempts && whole(fields.attempts, 1),
    counts: fields.counts?.oneOf(['best', 'last']) ?? 'best',
    feedback: fields.feedback?.oneOf(FEEDBACK_LEVELS) ?? 'full',
    students: fields.students?.items().map((item) => item.text().normalize()),
    seed: fields.seed && whole(fields.seed, Number.MIN_SAFE_INTEGER),
  };
  return { ...assignment, extensions: extensionsIn(fields.extensions, assignment) };
}
