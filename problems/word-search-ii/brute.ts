import { exist } from '../word-search/brute';

export function findWords(board: string[][], words: string[]): string[] {
  return words.filter((word) => exist(board, word));
}
