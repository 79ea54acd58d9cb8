import {
  type Gradebook,
  type Mark,
  maxPoints,
  NOTHING_HANDED_IN,
  rounded,
  type Student,
} from '../../classes/gradebook';
import { verdictTitle } from './verdict';
import { visible } from './visible';

/** A mark's points, with what explains them in words. */
export function MarkView({ mark }: { mark: Mark }) {
  const { verdict, score, points, penalty, reason, note } = mark;
  if (reason === NOTHING_HANDED_IN) return <span class="dim">not handed in</span>;
  const tone = verdict === 'accepted' && penalty === 0 ? 'good' : score === 0 ? 'bad' : 'wary';
  const remarks = [
    verdict !== 'accepted' && verdict && verdictTitle(verdict),
    penalty > 0 && `late, −${penalty}%`,
    reason,
    note,
  ];
  return (
    <>
      <span class={`chip ${tone}`}>
        {verdict === 'accepted' && '✓ '}
        {score === null ? 'no score' : points}
      </span>
      <small>{visible(remarks.filter(Boolean).join(' · '))}</small>
    </>
  );
}

export function GradebookTable({ book, hrefOf }: { book: Gradebook; hrefOf?: (student: Student) => string }) {
  const { assignment, students } = book;
  return (
    <div class="card scrolls">
      <table class="rows" aria-label="Gradebook">
        <thead>
          <tr>
            <th>Student</th>
            <th class="figure">Total of {maxPoints(assignment)}</th>
            {assignment.problems.map(({ id, points }) => (
              <th>
                {visible(id)} ({rounded(points)})
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {students.map((student) => (
            <tr>
              <td>{hrefOf ? <a href={hrefOf(student)}>{visible(student.name)}</a> : visible(student.name)}</td>
              <td class="figure">
                <b>{student.total}</b>
              </td>
              {assignment.problems.map(({ id }) => (
                <td>
                  <MarkView mark={student.problems[id]} />
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
