/** A package's data, as tests with the points and conditions that its groups come to. */

import { join } from 'node:path';
import type { Condition } from '../../core/plan';
import { JudgeError } from '../../errors';
import type { YamlValue } from '../../platform/yaml-file';
import { wordsOf, yamlAt } from './config';
import type { PackageTest } from './package';
import { caseAt, unsupported, withConstants } from './package';

export interface Data {
  root: string;
  files: Set<string>;
  constants: Record<string, string>;
  isLegacy: boolean;
  scoresGroups: boolean;
  needsAnswer: boolean;
  /** Whether its validator may write scores. */
  givesScores: boolean;
  flags: string[];
}

type Config = Partial<Record<string, YamlValue>>;

/** A folder under data/, or a case in one. */
interface Node {
  path: string;
  /** Its own settings, and those with what it inherits. */
  own: Config;
  config: Config;
  children: Node[];
  /** The indexes of the tests at or below it. */
  tests: number[];
}

/** What a node's tests can earn together, and when it counts as accepted. */
interface Worth {
  max: number;
  accepted: Condition;
}

export function testsOf(data: Data): PackageTest[] {
  const { root, files, constants } = data;
  const tests: PackageTest[] = [];
  const inputs = [...files].filter((path) => /^data\/(sample|secret)\/.*\.in$/.test(path));
  const argsOf = (value?: YamlValue): string[] => wordsOf(value).map((word) => withConstants(word, constants));
  const nodeAt = (path: string, inherited: Config, below: string[]): Node => {
    const isCase = files.has(path);
    const names = isCase ? [`${path.slice(0, -3)}.yaml`] : [`${path}/testdata.yaml`, `${path}/test_group.yaml`];
    const own: Config = Object.assign(
      {},
      ...(isCase && data.isLegacy ? [] : names).map((name) => yamlAt(root, name, files)),
    );
    const config = { ...inherited, ...own };
    if (isCase) {
      const validatorArgs = [...data.flags, ...argsOf(config.output_validator_args ?? config.output_validator_flags)];
      const isSample = path.startsWith('data/sample/');
      const item = { ...caseAt(root, path, files, data.needsAnswer), validatorArgs, args: argsOf(config.args) };
      return {
        path,
        own,
        config,
        children: [],
        tests: [
          tests.push({
            name: path.slice(5, -3),
            group: isSample ? 'example' : 'edge',
            points: Number(!isSample),
            item,
          }) - 1,
        ],
      };
    }
    const byChild = new Map<string, string[]>();
    for (const input of below) {
      const child = input.slice(
        0,
        input.includes('/', path.length + 1) ? input.indexOf('/', path.length + 1) : undefined,
      );
      byChild
        .set(child, byChild.get(child) ?? [])
        .get(child)
        ?.push(input);
    }
    const bare = (name: string): string => name.replace(/\.in$/, '');
    const children = [...byChild]
      .sort(([a], [b]) => (bare(a) < bare(b) ? -1 : 1))
      .map(([child, own]) => nodeAt(child, config, own));
    return { path, own, config, children, tests: children.flatMap((child) => child.tests) };
  };
  const top = nodeAt('data', {}, inputs);
  if (!tests.some(({ group }) => group === 'edge'))
    throw new JudgeError(`${join(root, 'data', 'secret')}: there is no .in file under it.`);
  if (!data.scoresGroups) return tests;
  const hasLegacyKeys = ({ own, children }: Node): boolean =>
    Boolean(own.grader_flags ?? own.accept_score) || children.some(hasLegacyKeys);
  // Some packages name the new version, and keep the old files.
  const max = data.isLegacy || hasLegacyKeys(top) ? legacyWorth(top, tests, data).max : currentWorth(top, tests, data);
  if (!(max > 0)) throw unsupported(join(root, 'data'), 'a problem with no greatest score is');
  return tests;
}

function restrict(test: PackageTest, field: 'needs' | 'runsIf', condition: Condition): void {
  const before = test[field];
  test[field] = before === undefined ? condition : { all: [before, condition] };
}

/** Shares `max` equally among a node's tests, each of which earns what the worst of them does. */
function asLeast(node: Node, max: number, tests: PackageTest[]): void {
  for (const index of node.tests) Object.assign(tests[index], { points: max / node.tests.length, leastOf: node.tests });
}

function legacyWorth(node: Node, tests: PackageTest[], data: Data, fullScore?: number): Worth {
  const { config, children } = node;
  if (children.length === 0) {
    const test = tests[node.tests[0]];
    if (config.reject_score?.number(-1e18))
      throw unsupported(config.reject_score.place, 'points for a failed case are');
    test.points = fullScore ?? config.accept_score?.number(0) ?? 1;
    test.item.fullScore = fullScore;
    return { max: test.points, accepted: node.tests[0] };
  }
  if (config.grading?.text() === 'custom') throw unsupported(config.grading.place, 'custom graders are');
  const flags = wordsOf(config.grader_flags);
  const combine = flags.findLast((flag) => ['sum', 'avg', 'min', 'max'].includes(flag)) ?? 'sum';
  const ignoresSample = node.path === 'data' && flags.includes('ignore_sample');
  const counted = children.filter(({ path }) => !(ignoresSample && path === 'data/sample'));
  for (const index of node.tests)
    if (ignoresSample && tests[index].group === 'example') Object.assign(tests[index], { points: 0, advisory: true });
  if (combine === 'max' && counted.length > 1)
    throw unsupported(config.grader_flags?.place ?? node.path, 'scoring a group by its best case is');
  const greatest = Number(wordsOf(config.range)[1]);
  const isScored = data.givesScores && counted.some((child) => child.children.length === 0);
  if (isScored && !Number.isFinite(greatest))
    throw unsupported(join(data.root, node.path), "a validator's scores without a range for their group are");
  const caseScore = isScored ? greatest / (combine === 'sum' ? counted.length : 1) : undefined;
  const parts = counted.map((child) => legacyWorth(child, tests, data, caseScore));
  const own = counted.flatMap((child) => child.tests);
  const sum = parts.reduce((total, { max }) => total + max, 0);
  const max =
    combine === 'min' ? Math.min(...parts.map((part) => part.max)) : combine === 'avg' ? sum / parts.length : sum;
  if (combine === 'min') {
    if (
      counted.length > 1 &&
      counted.some((child) => child.children.length > 0 && child.tests.some((index) => !tests[index].leastOf))
    )
      throw unsupported(config.grader_flags?.place ?? node.path, 'the least of several summed groups is');
    if (counted.length > 1 || counted[0].children.length === 0) asLeast({ ...node, tests: own }, max, tests);
  }
  if (combine === 'avg') for (const index of own) tests[index].points /= parts.length;
  const each = parts.map(({ accepted }) => accepted);
  const always = flags.findLast((flag) => /^(always_accept|worst_error|first_error)$/.test(flag)) === 'always_accept';
  const accepted: Condition = always
    ? { all: [] }
    : flags.includes('accept_if_any_accepted')
      ? { any: each }
      : { all: each };
  // A group that is rejected has no score.
  for (const index of own) restrict(tests[index], 'needs', accepted);
  for (const [i, child] of config.on_reject?.text() === 'continue' ? [] : counted.entries())
    if (i > 0) for (const index of child.tests) restrict(tests[index], 'runsIf', each[i - 1]);
  return { max, accepted };
}

function currentWorth(top: Node, tests: PackageTest[], { root, givesScores }: Data): number {
  const secret = top.children.find(({ path }) => path === 'data/secret') as Node;
  // The draft of this version had them under `scoring`.
  const settingsOf = ({ own }: Node) => {
    const draft = own.scoring?.fields() ?? {};
    const max = own.max_score ?? draft.score;
    return {
      max: max?.scalar === 'unbounded' ? Number.POSITIVE_INFINITY : max?.number(0),
      how: (own.score_aggregation ?? draft.aggregation)?.oneOf(['pass-fail', 'sum', 'min']),
      requires: wordsOf(own.require_pass ?? draft.require_pass),
    };
  };
  const groups = secret.children.filter(({ children, own }) => children.length > 0 && Object.keys(own).length > 0);
  const require = (node: Node): void => {
    for (const name of settingsOf(node).requires) {
      const other = [...top.children, ...groups].find(({ path }) => path === `data/${name}`);
      if (!other || other.tests[0] >= node.tests[0])
        throw new JudgeError(`${join(root, node.path)}: require_pass names "${name}", which is no earlier group.`);
      for (const index of node.tests) restrict(tests[index], 'runsIf', { all: other.tests });
    }
  };
  const score = (node: Node, max: number | undefined, how: string): number => {
    if (max === undefined || !Number.isFinite(max))
      throw unsupported(join(root, node.path), 'a group with no max_score is');
    if (how !== 'sum') asLeast(node, max, tests);
    for (const [i, index] of node.tests.entries()) {
      if (how === 'sum') tests[index].points = max / node.tests.length;
      else if (i > 0) restrict(tests[index], 'runsIf', index - 1);
      if (givesScores && how !== 'pass-fail') tests[index].item.fullScore = how === 'sum' ? tests[index].points : max;
    }
    return max;
  };
  const { max = 100, how = 'sum' } = settingsOf(secret);
  for (const node of [secret, ...groups]) require(node);
  if (groups.length === 0 || how === 'pass-fail') return score(secret, max, how);
  if (how === 'min') throw unsupported(join(root, secret.path), 'the least of several groups is');
  if (groups.length < secret.children.length)
    throw new JudgeError(`${join(root, secret.path)}: it holds both groups and cases outside any.`);
  return groups.reduce(
    (sum, group) => sum + score(group, settingsOf(group).max, settingsOf(group).how ?? 'pass-fail'),
    0,
  );
}
