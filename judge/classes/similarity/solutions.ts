/** What is compared: each student's one solution to each problem, from a database or from a download. */
import type { ProblemDescription, SourceFile } from '../../core/problem';
import type { Submission } from '../../result';
import { collectImports } from '../../source/collect-imports';
import { unfenced } from '../../source/submitted-files';
import type { Store } from '../../store/store';
import type { Assignment } from '../assignment';
import type { HandIn } from '../downloads/read-download';
import { NOTHING_HANDED_IN, type Person } from '../gradebook';
import { labelsOf } from '../labels';
import { storedGradebook } from '../stored-gradebook';

export interface Solution {
  problem: string;
  student: Person;
  /** The submitted file, then those that it imports. */
  files: SourceFile[];
}

/** Why a student's solution was left out, or was compared in part. */
export interface Note {
  problem: string;
  student: Person;
  note: string;
}

export interface ClassWork {
  solutions: Solution[];
  notes: Note[];
}

type Handed = Pick<Submission, 'file' | 'source' | 'imports'>;

function workOf<T extends Person>(
  assignment: Assignment,
  students: T[],
  handedIn: (student: T, problem: string) => Handed | string,
): ClassWork {
  const work: ClassWork = { solutions: [], notes: [] };
  const labels = labelsOf(students);
  for (const { id: problem } of assignment.problems) {
    for (const [i, row] of students.entries()) {
      const student = { name: labels[i], id: row.id };
      const handed = handedIn(row, problem);
      if (typeof handed !== 'string') work.solutions.push({ problem, student, files: filesOf(handed) });
      else if (handed !== NOTHING_HANDED_IN) work.notes.push({ problem, student, note: `not compared: ${handed}` });
    }
  }
  return work;
}

function filesOf({ file, source, imports }: Handed): SourceFile[] {
  // An import that leads back to the submitted file lists it again.
  const others = Object.entries(imports).filter(([, text]) => text !== source);
  return [[file, unfenced(source)], ...others].map(([name, text]) => ({ name, source: text.replace(/\r\n?/g, '\n') }));
}

/** The attempts that count for the grade. */
export async function storedWork(store: Store, assignment: Assignment): Promise<ClassWork> {
  return workOf(assignment, (await storedGradebook(store, assignment)).students, ({ problems }, problem) => {
    const { resultId, reason } = problems[problem];
    return (resultId === null ? undefined : store.report(resultId)?.submission) ?? reason ?? NOTHING_HANDED_IN;
  });
}

/** The files that `grade` would judge. They are read now, since a download's files do not last. */
export function downloadedWork(
  students: HandIn[],
  assignment: Assignment,
  described: Map<string, ProblemDescription>,
): ClassWork {
  return workOf(assignment, students, ({ problems }, problem) => {
    const found = problems[problem];
    if ('reason' in found) return found.reason;
    const { submission, scope } = found.solution;
    const project = described.get(problem)?.solutionFiles;
    return scope ? { ...submission, imports: collectImports(submission.source, scope, project).imports } : submission;
  });
}
