import { type Gradebook, type Mark, maxPoints, rounded, type Student } from '../../classes/gradebook';
import { counted } from '../../values/literal';

/** What a mark's figure does not tell. */
export function remarkOn({ penalty, reason, note }: Mark): string {
  return [reason, penalty > 0 && `late, less ${penalty}%`, note].filter(Boolean).join('; ');
}

/** A student's remarks. Each comes once, and names its problems unless it holds for all. */
export function remarksOn({ problems }: Student): string[] {
  const all = Object.keys(problems);
  const remarks = new Set(Object.values(problems).map(remarkOn).filter(Boolean));
  return Array.from(remarks, (remark) => {
    const ids = all.filter((id) => remarkOn(problems[id]) === remark);
    return ids.length === all.length ? remark : `${ids.join(', ')}: ${remark}`;
  });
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
