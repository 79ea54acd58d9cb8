/** An assignment, as the one who takes it sees it. */
import type { Child } from 'hono/jsx';
import { type Assignment, termsFor } from '../../classes/assignment';
import { type Clock, isRunning } from '../../classes/clock';
import { maxPoints, rounded, type Student } from '../../classes/gradebook';
import type { ListedProblem } from '../../formats/listing';
import { MarkView } from '../../report/html/gradebook-table';
import { visible } from '../../report/html/visible';
import { counted } from '../../values/literal';
import { assignmentPath, problemPath } from '../addresses';
import { ClockChip, Moment } from './clock';

interface Standing {
  assignment: Assignment;
  clock: Clock;
  student: Student;
}

interface Reader {
  viewer: { seesOthers: boolean };
}

const PERIODS: Record<number, string> = { 60000: 'minute', 3600000: 'hour', 86400000: 'day', 604800000: 'week' };
const FEEDBACK = {
  full: 'Every test, with the cause of a failure',
  examples: 'The examples in full, and only verdicts for the other tests',
  verdict: 'Verdicts and scores only',
};

function GradebookLink({ assignment, viewer }: Pick<Standing, 'assignment'> & Reader) {
  if (!viewer.seesOthers) return null;
  return (
    <a class="button" href={`${assignmentPath(assignment.id)}/gradebook`}>
      Gradebook
    </a>
  );
}

export function AssignmentsPage({ standings, viewer }: { standings: Standing[] } & Reader) {
  return (
    <>
      <h1>Assignments</h1>
      {standings.length === 0 && <p class="empty">There is no assignment for you here.</p>}
      {standings.map(({ assignment, clock, student }) => (
        <section class="card spread">
          <h2>
            <a href={assignmentPath(assignment.id)}>{visible(assignment.title)}</a>
          </h2>
          <span class="dim">
            {student.total} of {maxPoints(assignment)} points
          </span>
          <ClockChip clock={clock} next="/assignments" />
          <GradebookLink assignment={assignment} viewer={viewer} />
        </section>
      ))}
    </>
  );
}

function Terms({ assignment, student }: Omit<Standing, 'clock'>) {
  const { opensMs, late, attempts, counts, feedback, problems } = assignment;
  const { closesMs, lastMs, minutes } = termsFor(assignment, student.name);
  const terms: Record<string, Child> = {
    Work: `${counted(problems.length, 'problem')}, for ${maxPoints(assignment)} points`,
    Opens: opensMs !== undefined && <Moment ms={opensMs} />,
    Closes: Number.isFinite(closesMs) && <Moment ms={closesMs} />,
    Time:
      minutes !== undefined &&
      `${counted(minutes, 'minute')} from when you press Start. When it runs out, what is in the editor is submitted for you.`,
    'Late work': late && lastMs > closesMs && (
      <>
        Loses {late.percent}%{late.periodMs && ` for each ${PERIODS[late.periodMs]} begun`}, and is taken until{' '}
        <Moment ms={lastMs} />
      </>
    ),
    Attempts: `${attempts === undefined ? 'As many as you like' : `${attempts} for each problem`}; the ${counts} counts`,
    Feedback: FEEDBACK[feedback],
  };
  return (
    <dl class="card terms">
      {Object.entries(terms).map(
        ([name, value]) =>
          value && (
            <>
              <dt>{name}</dt>
              <dd>{value}</dd>
            </>
          ),
      )}
    </dl>
  );
}

function Problems({ assignment, student, problems }: Omit<Standing, 'clock'> & { problems: ListedProblem[] }) {
  return (
    <div class="card scrolls" id="live">
      <table class="rows">
        <thead>
          <tr>
            <th>Problem</th>
            <th class="figure">Worth</th>
            <th>
              Your points: {student.total} of {maxPoints(assignment)}
            </th>
            <th class="figure">Attempts</th>
          </tr>
        </thead>
        <tbody>
          {assignment.problems.map(({ id, points }) => (
            <tr>
              <td>
                <a href={`${problemPath(id)}?${new URLSearchParams({ assignment: assignment.id })}`}>
                  {visible(problems.find((problem) => problem.id === id)?.title ?? id)}
                </a>
              </td>
              <td class="figure">{rounded(points)}</td>
              <td>
                <MarkView mark={student.problems[id]} />
              </td>
              <td class="figure">
                {student.problems[id].attempts}
                {assignment.attempts && ` of ${assignment.attempts}`}
              </td>
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}

/** `problems` is null until they may be read. */
export function AssignmentPage({
  assignment,
  clock,
  student,
  problems,
  viewer,
}: Standing & Reader & { problems: ListedProblem[] | null }) {
  const path = assignmentPath(assignment.id);
  const isTimed = assignment.minutes !== undefined;
  return (
    <>
      <div class="spread">
        <h1>{visible(assignment.title)}</h1>
        <ClockChip clock={clock} next={path} />
        <GradebookLink assignment={assignment} viewer={viewer} />
      </div>
      {clock.phase === 'ended' && isTimed && problems && (
        <p class="card" role="status">
          Your time ended at <Moment ms={clock.untilMs} />. Your work is handed in, and you can close this page.
        </p>
      )}
      {problems && <Problems assignment={assignment} student={student} problems={problems} />}
      <Terms assignment={assignment} student={student} />
      {clock.phase === 'ready' && (
        <form method="post" action={`${path}/start`} class="actions">
          <button type="submit" class="primary">
            Start
          </button>
          <small>The clock cannot be paused. Closing the page loses nothing.</small>
        </form>
      )}
      {isRunning(clock) && isTimed && (
        <details>
          <summary>Finish early</summary>
          <form method="post" action={`${path}/finish`} class="actions">
            <button type="submit">Submit my drafts and end the test</button>
            <small>This cannot be undone.</small>
          </form>
        </details>
      )}
    </>
  );
}
