import { type Gradebook, maxPoints, rounded } from '../../classes/gradebook';
import { FORMAT_VERSION } from '../../result';
import { jsonLines, plainJson } from '../json';

/** One student on each line. */
export function gradebookJson({ assignment, students }: Gradebook): string {
  const { id, title, problems } = assignment;
  const points = Object.fromEntries(problems.map((problem) => [problem.id, rounded(problem.points)]));
  const about = plainJson({ id, title, maxPoints: maxPoints(assignment), points });
  return `{"formatVersion":${FORMAT_VERSION},"assignment":${about},"students":[${[...jsonLines(students)].join('')}]}\n`;
}
