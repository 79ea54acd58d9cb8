import type { Comparison } from '../../classes/similarity/pairs';
import { counted, grouped } from '../../values/literal';

/** A comparison, and what was asked to be shown of it. */
export interface Findings extends Comparison {
  title: string;
  minSimilarity: number;
  limit: number;
}

export const CAUTION = [
  'This is evidence for a person to read, not proof, and it changes no grade.',
  'Short solutions can be alike by chance.',
];

export function percent(similarity: number): string {
  return `${Math.round(100 * similarity)}%`;
}

/** One line for all who have the same note, as many do where a problem has one short answer. */
export function noteLines({ notes }: Findings): string[] {
  const students = new Map<string, string[]>();
  for (const { problem, student, note } of notes) {
    const line = `${problem}: ${note}`;
    students.get(line)?.push(student.name) ?? students.set(line, [student.name]);
  }
  return Array.from(students, ([line, names]) => `${names.join(', ')} in ${line}`);
}

export function summaryOf({ solutions, pairs, minSimilarity, limit }: Findings): string {
  const found =
    pairs.length === 0 ? 'no pair is' : `${counted(pairs.length, 'pair')} ${pairs.length > 1 ? 'are' : 'is'}`;
  const shown = pairs.length > limit ? `; --limit shows ${grouped(limit)}` : '';
  return `Of ${counted(solutions, 'solution')}, ${found} at least ${percent(minSimilarity)} alike${shown}.`;
}
