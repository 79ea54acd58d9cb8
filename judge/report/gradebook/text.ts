import { stripVTControlCharacters } from 'node:util';
import { type Gradebook, type Mark, maxPoints, rounded } from '../../classes/gradebook';
import { labelsOf } from '../../classes/labels';
import { plainLine } from '../plain-text';
import { verdictMark, verdictPaint } from '../text';
import { type TextStyle, table } from '../text-style';
import { verdictWords } from '../wording';
import { classWords, remarksOn } from './remarks';

export function gradebookText(book: Gradebook, { style }: { style: TextStyle }): string {
  const { assignment, students } = book;
  const labels = labelsOf(students).map(plainLine);
  const cell = ({ verdict, score, points }: Mark, inWords: boolean): string => {
    if (verdict === null) return style.dim(inWords ? '– not judged' : '–');
    const words = inWords ? verdictPaint(verdict, style)(verdictWords(verdict)) : '';
    return [verdictMark(verdict, style), score === null ? '' : `${points}`, words].filter(Boolean).join(' ');
  };
  const lines = (inWords: boolean, numbered: boolean): string[] =>
    table(
      [
        [
          'student',
          `total/${maxPoints(assignment)}`,
          ...assignment.problems.map(({ id, points }, i) =>
            numbered ? `#${i + 1}` : `${plainLine(id)}/${rounded(points)}`,
          ),
        ].map(style.dim),
        ...students.map(({ total, problems }, i) => [
          labels[i],
          `${total}`,
          ...assignment.problems.map(({ id }) => cell(problems[id], inWords)),
        ]),
      ],
      [1],
    );
  const fits = (rows: string[]): boolean => rows.every((row) => stripVTControlCharacters(row).length <= style.columns);
  const key = assignment.problems.map(({ id }, i) => `#${i + 1} ${plainLine(id)}`).join(', ');
  const rows = [lines(true, false), lines(false, false)].find(fits) ?? [
    ...lines(false, true),
    '',
    ...wrapped(key, style.columns),
  ];
  const remarks = students.flatMap((student, i) =>
    remarksOn(student).flatMap((remark) => wrapped(`${labels[i]}: ${plainLine(remark)}`, style.columns)),
  );
  const blocks = [
    students.length > 0 ? rows : [],
    remarks,
    wrapped(`${plainLine(assignment.title)}: ${classWords(book)}.`, style.columns).map(style.bold),
  ];
  return `${blocks
    .filter((block) => block.length > 0)
    .map((block) => block.join('\n'))
    .join('\n\n')}\n`;
}

function wrapped(text: string, columns: number): string[] {
  const [first, ...words] = text.split(' ');
  const lines = [first];
  for (const word of words) {
    if (lines[lines.length - 1].length + word.length < columns) lines[lines.length - 1] += ` ${word}`;
    else lines.push(plainLine(`    ${word}`));
  }
  return lines;
}
