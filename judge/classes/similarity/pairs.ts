/**
 * Ranks the pairs of a class. As in Dolos, similarity is the share of two solutions' fingerprints that both have. Here
 * each fingerprint is weighted by its rarity, because short solutions to one problem have much in common by chance.
 */
import { byName } from '../gradebook';
import { fingerprintsOf, spansOf } from './fingerprints';
import type { ClassWork, Note, Solution } from './solutions';
import type { Span } from './token';

/** Solutions that weigh less are scored as if they weighed this much: that two one-liners agree shows little. */
const MIN_WEIGHT = 12;
const TOO_LITTLE = 'too little is left to compare, without starter code and what much of the class has';

interface Side extends Solution {
  /** The fingerprints that count. */
  hashes: Set<number>;
  weight: number;
}

export interface Pair {
  a: Side;
  b: Side;
  /** From 0 to 1, in hundredths. */
  similarity: number;
  /** The weight of what both have. Of two equally alike pairs, that with more is the less likely by chance. */
  sharedWeight: number;
}

export interface Comparison {
  solutions: number;
  /** Most alike first. */
  pairs: Pair[];
  notes: Note[];
}

/** `problems` has the starter code of each, by its id. */
export function compareClass(
  work: ClassWork,
  problems: Map<string, { starter: string }>,
  minSimilarity: number,
): Comparison {
  const parts = Array.from(problems, ([id, { starter }]) =>
    compareProblem(
      work.solutions.filter(({ problem }) => problem === id),
      starter,
      minSimilarity,
    ),
  );
  return {
    solutions: work.solutions.length,
    pairs: parts
      .flatMap(({ pairs }) => pairs)
      .sort((x, y) => y.similarity - x.similarity || y.sharedWeight - x.sharedWeight),
    notes: [...work.notes, ...parts.flatMap(({ notes }) => notes)].sort((x, y) => byName(x.student, y.student)),
  };
}

/** 1 for what one or two have, less the more have it, and 0 for what most have. Two are never "most", in any class. */
function weightOf(holders: number, students: number): number {
  if (holders <= 2) return 1;
  return holders > students / 2 ? 0 : 1 - Math.log(holders - 1) / Math.log(students);
}

function compareProblem(solutions: Solution[], starter: string, minSimilarity: number): Omit<Comparison, 'solutions'> {
  const given = fingerprintsOf([{ name: 'starter', source: starter }]).hashes;
  const prints = solutions.map(({ files }) => fingerprintsOf(files));
  const holders = new Map<number, number[]>();
  for (const [i, { hashes }] of prints.entries())
    for (const hash of hashes) if (!given.has(hash)) holders.get(hash)?.push(i) ?? holders.set(hash, [i]);
  const weigh = (hash: number): number =>
    given.has(hash) ? 0 : weightOf((holders.get(hash) as number[]).length, solutions.length);

  const sides = solutions.map((solution, i): Side => {
    const hashes = [...prints[i].hashes].filter((hash) => weigh(hash) > 0);
    return { ...solution, hashes: new Set(hashes), weight: hashes.reduce((sum, hash) => sum + weigh(hash), 0) };
  });
  const pairs = sides.flatMap((a, i) => {
    const shared = new Float64Array(sides.length);
    for (const hash of a.hashes) {
      const weight = weigh(hash);
      for (const j of holders.get(hash) as number[]) shared[j] += weight;
    }
    return sides.flatMap((b, j): Pair[] => {
      if (j <= i || shared[j] === 0) return [];
      const similarity = Math.round((100 * shared[j]) / Math.max(MIN_WEIGHT, (a.weight + b.weight) / 2)) / 100;
      return similarity >= minSimilarity ? [{ a, b, similarity, sharedWeight: shared[j] }] : [];
    });
  });
  const notes = sides.flatMap(({ problem, student, weight }, i) =>
    (prints[i].notes.length === 0 && weight < MIN_WEIGHT / 2 ? [TOO_LITTLE] : prints[i].notes).map((note) => ({
      problem,
      student,
      note,
    })),
  );
  return { pairs, notes };
}

/** For each side of a pair and each of its files, the parts that count towards the similarity. */
export function sharedSpans({ a, b }: Pair): Span[][][] {
  const shared = new Set([...a.hashes].filter((hash) => b.hashes.has(hash)));
  return [a, b].map(({ files }) => spansOf(files, shared));
}
