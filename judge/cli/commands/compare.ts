import type { Command } from 'commander';
import type { Comparison } from '../../diagnosis/compare';
import { isWithinNoise, type Speed } from '../../diagnosis/speed';
import { JudgeError, UsageError } from '../../errors';
import { Catalogue } from '../../formats/catalogue';
import { openSolution } from '../../formats/solution-file';
import { plainLine } from '../../report/plain-text';
import { type TextStyle, table } from '../../report/text-style';
import { verdictWords } from '../../report/wording';
import type { Judgement, Verdict } from '../../result';
import { counted, grouped } from '../../values/literal';
import { EXIT, examples, formatOption, type SharedOptions, withOptions, withPool } from '../command';
import { Output } from '../output';
import { ProgressLine } from '../progress-line';

const BAR_WIDTH = 24;

interface Entrant {
  file: string;
  verdict: Verdict;
  /** Null for a solution that is wrong, or too slow to time. */
  speed: (Speed & { timesTheSlowest: number; withinNoiseOfNext: boolean }) | null;
}

export default function define(command: Command): void {
  withOptions(command, 'problem', 'entry', 'root', 'seed', 'isolation', 'problems', 'output')
    .description('check that solutions of one problem are right, then time them side by side')
    .argument('<file...>', 'the solutions')
    .addOption(formatOption())
    .addHelpText('after', examples('compare set.ts sorted.ts --problem missing-integer'))
    .action(compareFiles);
}

/** A solution that is only slow can still be timed. */
function isRight({ result: { tests } }: Judgement): boolean {
  return (
    tests.length > 0 &&
    tests.every(({ verdict, group }) => verdict === 'accepted' || (verdict === 'time-limit' && group === 'performance'))
  );
}

async function compareFiles(files: string[], options: SharedOptions & { format: string }): Promise<void> {
  const catalogue = new Catalogue(options.problems);
  const solutions = files.map((file) => openSolution(file, catalogue, options));
  const [{ problem }] = solutions;
  const other = solutions.find((solution) => solution.problem.id !== problem.id);
  if (other)
    throw new UsageError(
      `${files[0]} solves ${problem.id}, but ${other.submission.file} solves ${other.problem.id}. Compare solutions of one problem.`,
    );
  const output = new Output(options.output);
  const progress = new ProgressLine();
  const { seed } = options;
  await withPool(options, async (pool) => {
    progress.show(0, 2, 'checking the answers');
    const judged = await Promise.all(solutions.map((solution) => pool.judge({ ...solution, seed, diagnose: false })));
    const broken = judged.find(({ result }) => result.verdict === 'judge-error');
    if (broken) throw new JudgeError(broken.result.error?.message);
    const right = solutions.filter((_, i) => isRight(judged[i]));
    const lesser = judged.some((judgement) => isRight(judgement) && judgement.result.verdict !== 'accepted');
    progress.show(1, 2, 'timing');
    const { speeds, ...method } = await pool.run('compare', { problem, solutions: right, seed, lesser });
    progress.clear();
    const entrants = ranked(
      solutions.map((solution, i) => ({ ...judged[i].result, speed: speeds[right.indexOf(solution)] ?? null })),
    );
    process.exitCode = entrants.every(({ verdict }) => verdict === 'accepted') ? EXIT.ok : EXIT.notAccepted;
    if (options.format === 'json') await output.writeJson({ problem: problem.id, ...method, solutions: entrants });
    else await output.writeLines(comparisonLines(entrants, method, output.style));
  }).finally(() => progress.clear());
}

function ranked(all: { file: string; verdict: Verdict; speed: Speed | null }[]): Entrant[] {
  const sorted = all.toSorted((a, b) => (b.speed?.callsPerSecond ?? 0) - (a.speed?.callsPerSecond ?? 0));
  const slowest = Math.min(...all.flatMap(({ speed }) => speed?.callsPerSecond ?? []));
  return sorted.map(({ file, verdict, speed }, i) => {
    const next = sorted[i + 1]?.speed;
    const withinNoiseOfNext = Boolean(speed && next && isWithinNoise(speed, next));
    return {
      file,
      verdict,
      speed: speed && { ...speed, timesTheSlowest: speed.callsPerSecond / slowest, withinNoiseOfNext },
    };
  });
}

function comparisonLines(
  entrants: Entrant[],
  { inputs, size, rounds }: Omit<Comparison, 'speeds'>,
  style: TextStyle,
): string[] {
  const fastest = entrants[0].speed?.callsPerSecond ?? 1;
  const rows = entrants.flatMap(({ file, verdict, speed }) => {
    if (!speed) return [];
    const { callsPerSecond: rate, margin, timesTheSlowest, withinNoiseOfNext } = speed;
    const bar = style.good('█'.repeat(Math.round((BAR_WIDTH * rate) / fastest)) || '▏');
    const notes = [
      verdict === 'accepted' ? '' : 'over the time limit',
      withinNoiseOfNext ? 'within the noise of the next' : '',
    ];
    const calls = grouped(rate >= 100 ? Math.round(rate) : Number(rate.toPrecision(3)));
    return [
      [
        plainLine(file),
        calls,
        `±${(margin * 100).toFixed(1)}%`,
        `${timesTheSlowest.toFixed(1)}x`,
        bar,
        style.dim(notes.filter(Boolean).join('; ')),
      ],
    ];
  });
  const untimed = entrants.flatMap(({ file, verdict, speed }) =>
    speed ? [] : [`${style.bad('✗')} ${plainLine(file)}  ${verdictWords(verdict)}, so not timed. See: tsjudge submit`],
  );
  if (rows.length === 0) return untimed;
  const method = style.dim(
    `${counted(inputs, 'input')} of size ${grouped(size)}, ${counted(rounds, 'round')} in turns; margins at 95%`,
  );
  return [...table([['', 'calls/s', 'margin', 'ratio'].map(style.dim), ...rows], [1, 2, 3]), ...untimed, '', method];
}
