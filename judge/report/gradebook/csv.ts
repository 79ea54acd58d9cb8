/** A gradebook for a spreadsheet, and in the forms that Canvas and Moodle import. */
import type { Enrolled } from '../../classes/downloads/parcel';
import { type Gradebook, maxPoints, type Student } from '../../classes/gradebook';
import { type Cell, csvRow } from '../csv';
import { verdictWords } from '../wording';
import { remarkOn, remarksOn } from './remarks';

/** Without a byte-order mark, Excel reads UTF-8 as a legacy encoding. */
export function gradebookCsv({ assignment, students }: Gradebook): string {
  const ids = assignment.problems.map(({ id }) => id);
  const rows = students.map((student): Cell[] => {
    const marks = ids.map((id) => student.problems[id]);
    return [
      ...[student.name, student.id, student.email, student.total],
      ...marks.map(({ score, points }) => (score === null ? null : points)),
      ...marks.flatMap(({ verdict, submittedAt }) => [verdict ?? 'not-judged', submittedAt]),
      remarksOn(student).join('. '),
    ];
  });
  const details = ids.flatMap((id) => [`${id} verdict`, `${id} submitted_at`]);
  return `\ufeff${[['name', 'id', 'email', 'total', ...ids, ...details, 'notes'], ...rows].map(csvRow).join('')}`;
}

/** Both systems leave a grade alone where its cell is empty, so a fault of the judge gives nobody a zero. */
function gradeOf({ total, problems }: Student): Cell {
  return Object.values(problems).some(({ score, resultId }) => score === null && resultId !== null) ? null : total;
}

export function canvasCsv({ assignment, students }: Gradebook): string {
  const rows = students.map((student: Student & Enrolled): Cell[] => {
    const { name, id, email, idFrom } = student;
    return [name, idFrom === 'canvas' ? id : null, idFrom ? null : id, email, null, gradeOf(student)];
  });
  return [
    ['Student', 'ID', 'SIS User ID', 'SIS Login ID', 'Section', assignment.title],
    ['Points Possible', null, null, null, null, maxPoints(assignment)],
    ...rows,
  ]
    .map(csvRow)
    .join('');
}

/** An assignment's grading worksheet. The gradebook's own import reads it too, by the address. */
export function moodleCsv({ assignment, students }: Gradebook): string {
  const rows = students.map((student: Student & Enrolled): Cell[] => {
    const { name, id, email, idFrom, problems } = student;
    const comments = Object.entries(problems).map(([problem, mark]) => {
      const outcome = mark.verdict && `${verdictWords(mark.verdict)}${mark.score === null ? '' : ` ${mark.score}%`}`;
      return `${problem}: ${[outcome, remarkOn(mark)].filter(Boolean).join('; ')}.`;
    });
    // Moodle shows the comments as HTML, and they hold the names of students' files.
    const feedback = comments.join(' ').replaceAll('&', '&amp;').replaceAll('<', '&lt;');
    return [
      idFrom === 'moodle' ? `Participant ${id}` : null,
      name,
      email,
      gradeOf(student),
      maxPoints(assignment),
      null,
      feedback,
    ];
  });
  const headings = [
    'Identifier',
    'Full name',
    'Email address',
    'Grade',
    'Maximum Grade',
    'Last modified (grade)',
    'Feedback comments',
  ];
  return [headings, ...rows].map(csvRow).join('');
}
