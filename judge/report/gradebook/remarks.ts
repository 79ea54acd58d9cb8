import { type Gradebook, type Mark, maxPoints, rounded, type Student } from '../../classes/gradebook';
import { counted } from '../../values/literal';

/** What a mark's figure does not tell. */
export function remarkOn({ penalty, reason, note }: Mark): string {
  return [reason, penalty > 0 && `late, less ${penalty}%`, note].filter(Boolean).join('; ');
}

/** A student's remarks. One that holds for every problem comes once, and the others name their problem. */
export function remarksOn({ problems }: Student): string[] {
  const remarks = Object.entries(problems).map(([id, mark]) => [id, remarkOn(mark)]);
  if (remarks.every(([, remark]) => remark === remarks[0][1])) return remarks[0][1] ? [remarks[0][1]] : [];
  return remarks.flatMap(([id, remark]) => (remark ? `${id}: ${remark}` : []));
}

/** As in `5 students, mean 61.2 of 100, 1 with nothing judged`. */
export function classWords({ assignment, students }: Gradebook): string {
  const mean = rounded(students.reduce((sum, { total }) => sum + total, 0) / students.length);
  const unjudged = students.filter(({ problems }) => Object.values(problems).every(({ score }) => score === null));
  return [
    counted(students.length, 'student'),
    students.length > 0 && `mean ${mean} of ${maxPoints(assignment)}`,
    unjudged.length > 0 && `${unjudged.length} with nothing judged`,
  ]
    .filter(Boolean)
    .join(', ');
}
