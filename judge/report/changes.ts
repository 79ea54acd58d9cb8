/** What a rejudge changed, for the terminal. */
import type { Result } from '../result';
import { counted } from '../values/literal';
import { plainLine } from './plain-text';
import { verdictMark, verdictPaint } from './text';
import { type TextStyle, table } from './text-style';
import { verdictWords } from './wording';

type Standing = Pick<Result, 'id' | 'verdict' | 'score'>;

/** One submission, before and after. */
export interface Rejudged extends Standing, Pick<Result, 'problem' | 'author' | 'file'> {
  was: Standing;
}

export function changeLines(rejudged: Rejudged[], unjudged: number, style: TextStyle): string[] {
  const words = ({ verdict, score }: Standing): string =>
    verdictPaint(verdict, style)(verdictWords(verdict)) + (score ? ` ${score.total}%` : '');
  const changed = rejudged.filter(
    ({ was, verdict, score }) => verdict !== was.verdict || score?.total !== was.score?.total,
  );
  const rows = changed.map((now) => [
    verdictMark(now.verdict, style),
    `${now.was.id} → ${now.id}`,
    plainLine(now.problem),
    words(now.was),
    words(now),
    plainLine(now.author),
    plainLine(now.file),
  ]);
  const verdicts = changed.filter(({ was, verdict }) => verdict !== was.verdict).length;
  const counts = [
    `${verdicts === 0 ? 'no verdict' : counted(verdicts, 'verdict')} changed`,
    ...(changed.length > verdicts ? [`${counted(changed.length - verdicts, 'other score')} changed`] : []),
    ...(unjudged > 0 ? [`${unjudged} could not be judged`] : []),
  ];
  const heading = ['', 'result', 'problem', 'was', 'now', 'author', 'file'].map(style.dim);
  const total = style.bold(`Rejudged ${counted(rejudged.length, 'submission')}: ${counts.join(', ')}.`);
  return rows.length === 0 ? [total] : [...table([heading, ...rows]), '', total];
}
