/** One person's whole work on an assignment, for a teacher or an interviewer. */
import { type Assignment, termsFor } from '../../classes/assignment';
import type { Clock } from '../../classes/clock';
import { maxPoints, rounded, type Student } from '../../classes/gradebook';
import { Listing } from '../../report/html/code';
import { MarkView } from '../../report/html/gradebook-table';
import { ResultView } from '../../report/html/result-view';
import { JudgedAt } from '../../report/html/results-table';
import { VerdictLabel } from '../../report/html/verdict';
import { visible } from '../../report/html/visible';
import type { Report } from '../../result';
import type { StoredAttempt } from '../../store/attempts';
import type { Draft, Sitting } from '../../store/sittings';
import { assignmentPath, resultPath } from '../addresses';
import { timeLeft } from '../time-left';
import { ClockChip } from './clock';
import { Timeline } from './timeline';

interface StudentProps {
  assignment: Assignment;
  student: Student;
  clock: Clock;
  sitting?: Sitting;
  /** Oldest first. */
  attempts: StoredAttempt[];
  /** Those that were never submitted. */
  drafts: Draft[];
  reportOf(resultId: number): Report;
}

function Attempts({ assignment, student, sitting, attempts }: StudentProps) {
  const times = attempts.map(({ submittedAt }) => Date.parse(submittedAt));
  const fromMs = sitting ? Date.parse(sitting.startedAt) : (assignment.opensMs ?? times[0]);
  const toMs = Math.max(fromMs + 60_000 * (termsFor(assignment, student.name).minutes ?? 0), times.at(-1) ?? 0);
  return (
    <>
      <section class="card">
        <h2>Attempts</h2>
        <Timeline problems={assignment.problems.map(({ id }) => id)} {...{ attempts, fromMs, toMs }} />
      </section>
      <div class="card scrolls">
        <table class="rows" aria-label="Attempts">
          <tbody>
            {attempts.map(({ problem, submittedAt, verdict, score, resultId }, i) => (
              <tr>
                <td>{sitting ? `at ${timeLeft(times[i] - fromMs)}` : <JudgedAt iso={submittedAt} />}</td>
                <td>{resultId === null ? visible(problem) : <a href={resultPath(resultId)}>{visible(problem)}</a>}</td>
                <td>{verdict ? <VerdictLabel verdict={verdict} /> : 'Being judged'}</td>
                <td class="figure">{score !== null && `${score}%`}</td>
                <td class="dim">
                  {sitting?.endedAt === submittedAt && 'the draft at the end; '}
                  {resultId !== null && student.problems[problem].resultId === resultId ? 'counts' : 'does not count'}
                </td>
              </tr>
            ))}
          </tbody>
        </table>
      </div>
    </>
  );
}

export function StudentPage(props: StudentProps) {
  const { assignment, student, clock, sitting, attempts, drafts, reportOf } = props;
  return (
    <>
      <div class="spread">
        <h1>
          {visible(student.name)}: {student.total} of {maxPoints(assignment)}
        </h1>
        <ClockChip clock={clock} />
        <a class="button" href={`${assignmentPath(assignment.id)}/gradebook`}>
          {visible(assignment.title)}
        </a>
      </div>
      {sitting && (
        <p class="dim">
          Started <JudgedAt iso={sitting.startedAt} />
          {clock.phase === 'ended' && `, and took ${timeLeft(clock.untilMs - Date.parse(sitting.startedAt))}`}.
        </p>
      )}
      {attempts.length > 0 && <Attempts {...props} />}
      {assignment.problems.map(({ id, points }) => {
        const [mark, draft] = [student.problems[id], drafts.find(({ problem }) => problem === id)];
        return (
          <section class="part">
            <h2>
              {visible(id)} <small>worth {rounded(points)}</small> <MarkView mark={mark} />
            </h2>
            {mark.resultId !== null && <ResultView report={reportOf(mark.resultId)} />}
            {draft && (
              <details class="card source">
                <summary>
                  A draft that was not submitted, saved <JudgedAt iso={draft.savedAt} />
                </summary>
                <Listing lines={draft.source.split(/\r?\n/)} />
              </details>
            )}
          </section>
        );
      })}
    </>
  );
}
