import type { Difficulty } from '../../core/problem';

const TONES = { easy: 'good', medium: 'wary', hard: 'bad' };

export function difficultyTitle(difficulty: Difficulty): string {
  return difficulty[0].toUpperCase() + difficulty.slice(1);
}

export function DifficultyChip({ difficulty, note }: { difficulty: Difficulty | null; note?: string }) {
  if (!difficulty) return null;
  return (
    <span class={`chip difficulty ${TONES[difficulty]}`}>
      {difficultyTitle(difficulty)}
      {note && ` (${note})`}
    </span>
  );
}
