import { FORMAT_VERSION } from '../../result';
import { jsonLines } from '../json';
import type { Findings } from './wording';

export function* pairsJson({ solutions, pairs, notes, limit }: Findings): Iterable<string> {
  yield `{"formatVersion":${FORMAT_VERSION},"solutions":${solutions},"pairs":[`;
  yield* jsonLines(
    pairs.slice(0, limit).map(({ a, b, similarity }) => ({
      ...{ problem: a.problem, a: a.student.name, b: b.student.name, similarity },
      ...{ aId: a.student.id, bId: b.student.id, aFile: a.files[0].name, bFile: b.files[0].name },
    })),
  );
  yield '],"notes":[';
  yield* jsonLines(notes.map(({ problem, student, note }) => ({ problem, ...student, note })));
  yield ']}\n';
}
