import { sep } from 'node:path';
import type { Command } from 'commander';
import { fault } from '../../authoring/finding';
import type { MutantCounts } from '../../authoring/judge-mutants';
import type { Verification, VerifyRequest } from '../../authoring/verify';
import type { ProblemRef } from '../../core/problem';
import { messageOf } from '../../errors';
import { Catalogue } from '../../formats/catalogue';
import type { Pool } from '../../pool/pool';
import { plainLine, plainLines } from '../../report/plain-text';
import { indented, type TextStyle } from '../../report/text-style';
import { counted, grouped } from '../../values/literal';
import { EXIT, examples, formatOption, type SharedOptions, withOptions, withPool } from '../command';
import { Output } from '../output';
import { ProgressLine } from '../progress-line';

interface VerifyOptions extends SharedOptions {
  format: string;
  mutants?: boolean;
  all?: boolean;
}

type Checked = Verification & { passed: boolean; mutants: MutantCounts | null };

export default function define(command: Command): void {
  withOptions(command, 'seed', 'runSkipped', 'jobs', 'isolation', 'problems', 'output')
    .description('check that problems agree with themselves, and that their samples get their verdicts')
    .argument('[id...]', 'the problems (default: your own, or the built-in ones if you have none)')
    .option('--mutants', 'also look for small changes to the reference that the tests fail to notice')
    .option('--all', 'check your own problems and the built-in ones')
    .addOption(formatOption())
    .addHelpText('after', examples('verify', 'verify fish --mutants'))
    .action(verify);
}

function chosen(ids: string[], options: VerifyOptions): ProblemRef[] {
  const catalogue = new Catalogue(options.problems);
  if (ids.length > 0) return ids.map((id) => catalogue.named(id));
  const own = catalogue.all().filter((ref) => !catalogue.isBuiltIn(ref));
  return options.all || own.length === 0 ? catalogue.all() : own;
}

async function check(pool: Pool, request: VerifyRequest, withMutants?: boolean): Promise<Checked> {
  const checked = {
    problem: request.problem.id,
    tests: 0,
    cases: 0,
    samples: 0,
    findings: [],
    mutants: null,
    passed: false,
  } as Checked;
  const holds = (): boolean => checked.findings.every(({ level }) => level !== 'fault');
  try {
    Object.assign(checked, await pool.run('verify', request));
    if (withMutants && holds()) {
      const { findings, ...counts } = await pool.run('mutants', request);
      checked.findings.push(...findings);
      checked.mutants = counts;
    }
  } catch (error) {
    checked.findings.push(fault(`${request.problem.folder}: ${messageOf(error)}`));
  }
  return { ...checked, passed: holds() };
}

function mutantWords({ mutants, killed, equivalent, holes, missed }: MutantCounts): string {
  const others =
    missed > 0 && equivalent + holes === 0 ? [] : [`${grouped(equivalent)} equivalent`, counted(holes, 'hole')];
  return `${counted(mutants, 'mutant')}: ${[`${grouped(killed)} killed`, ...others, ...(missed > 0 ? [`${grouped(missed)} missed`] : [])].join(', ')}`;
}
function linesOf(
  { problem, tests, cases, samples, findings, mutants, passed }: Checked,
  width: number,
  style: TextStyle,
): string[] {
  const counts = `${counted(tests, 'test')}, ${counted(cases, 'case')}, ${counted(samples, 'sample')}${mutants ? `; ${mutantWords(mutants)}` : ''}`;
  const surprises = findings.flatMap(({ level, message }) => {
    const [first, ...rest] = plainLines(message.replaceAll(process.cwd() + sep, ''));
    return [`${level === 'fault' ? style.bad('✗') : style.wary('!')} ${first}`, ...indented(rest, 4)];
  });
  return [
    `${passed ? style.good('✓') : style.bad('✗')} ${plainLine(problem).padEnd(width)}  ${style.dim(counts)}`,
    ...indented(surprises, 4),
  ];
}

function summary(all: Checked[]): string[] {
  const passed = all.filter((checked) => checked.passed).length;
  const sum = (key: keyof MutantCounts): number => all.reduce((total, { mutants }) => total + (mutants?.[key] ?? 0), 0);
  const totals = {
    mutants: sum('mutants'),
    killed: sum('killed'),
    equivalent: sum('equivalent'),
    holes: sum('holes'),
    missed: sum('missed'),
  };
  return [
    '',
    ...(all.length > 1 && totals.mutants > 0 ? [mutantWords(totals)] : []),
    `${passed} passed, ${all.length - passed} failed`,
  ];
}

async function verify(ids: string[], options: VerifyOptions): Promise<void> {
  const refs = chosen(ids, options);
  const output = new Output(options.output);
  const width = Math.max(...refs.map(({ id }) => id.length));
  const live = options.format === 'text' && options.output === undefined;
  const progress = new ProgressLine();
  const all: Checked[] = [];
  await withPool(options, async (pool) => {
    const queue = refs.values();
    const work = async (): Promise<void> => {
      for (const problem of queue) {
        progress.show(all.length, refs.length, problem.id);
        const checked = await check(
          pool,
          { problem, seed: options.seed, runSkipped: options.runSkipped },
          options.mutants,
        );
        all.push(checked);
        progress.clear();
        if (live) await output.writeLines(linesOf(checked, width, output.style));
      }
    };
    await Promise.all(Array.from({ length: pool.jobs }, work));
  });
  all.sort((a, b) => (a.problem < b.problem ? -1 : 1));
  process.exitCode = all.every(({ passed }) => passed) ? EXIT.ok : EXIT.notAccepted;
  if (options.format === 'json') return output.writeJson({ problems: all });
  return output.writeLines([
    ...(live ? [] : all.flatMap((checked) => linesOf(checked, width, output.style))),
    ...summary(all),
  ]);
}
