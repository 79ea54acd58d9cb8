import { DIFFICULTIES } from '../core/problem';
import type { ListedProblem } from './listing';

/**
 * The unsolved problem to try next: the easiest of the topic that was worked on last, and after that topic those
 * that follow it. Hard problems wait until no other is left. `problems` is in order of topic.
 */
export function nextProblem<Problem extends ListedProblem>(
  problems: Problem[],
  isSolved: (problem: Problem) => boolean,
  lastTopic?: string,
): Problem | undefined {
  const start = Math.max(
    0,
    problems.findIndex(({ topic }) => topic === lastTopic),
  );
  const open = [...problems.slice(start), ...problems.slice(0, start)].filter((problem) => !isSolved(problem));
  const gentle = open.filter(({ difficulty }) => difficulty !== 'hard');
  const choices = gentle.length > 0 ? gentle : open;
  const rank = ({ difficulty }: Problem): number => DIFFICULTIES.indexOf(difficulty ?? 'medium');
  return choices.filter(({ topic }) => topic === choices[0].topic).sort((a, b) => rank(a) - rank(b))[0];
}
