import { toneOf, verdictTitle } from '../../report/html/verdict';
import { visible } from '../../report/html/visible';
import type { StoredAttempt } from '../../store/attempts';
import { resultPath } from '../addresses';
import { timeLeft } from '../time-left';

const LANE = 62;

interface TimelineProps {
  problems: string[];
  attempts: StoredAttempt[];
  fromMs: number;
  toMs: number;
}

/** A lane for each problem, and on it each attempt with its score. */
export function Timeline({ problems, attempts, fromMs, toMs }: TimelineProps) {
  const spanMs = Math.max(1000, toMs - fromMs);
  const xOf = (share: number): string => `${(4 + 92 * Math.min(1, Math.max(0, share))).toFixed(1)}%`;
  const height = LANE * problems.length;
  return (
    <svg class="timeline" width="100%" height={height + 18} role="img" aria-label="The attempts over time">
      {problems.map((problem, i) => (
        <g transform={`translate(0 ${LANE * i})`}>
          <text y="12">{visible(problem)}</text>
          <line x1={xOf(0)} x2={xOf(1)} y1="44" y2="44" />
          {attempts
            .filter((attempt) => attempt.problem === problem)
            .map(({ submittedAt, verdict, score, resultId }) => {
              const afterMs = Date.parse(submittedAt) - fromMs;
              return (
                <a class={toneOf(verdict ?? 'skipped')} href={resultId === null ? undefined : resultPath(resultId)}>
                  <title>{`${timeLeft(afterMs)}: ${verdict ? verdictTitle(verdict) : 'being judged'}`}</title>
                  <circle cx={xOf(afterMs / spanMs)} cy="44" r="6" />
                  <text x={xOf(afterMs / spanMs)} y="32" text-anchor="middle">
                    {score}
                  </text>
                </a>
              );
            })}
        </g>
      ))}
      {[0, 0.5, 1].map((share) => (
        <text x={xOf(share)} y={height + 12} text-anchor={['start', 'middle', 'end'][2 * share]}>
          {timeLeft(share * spanMs)}
        </text>
      ))}
    </svg>
  );
}
