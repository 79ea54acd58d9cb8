/** A pair's sources as lines, cut where a shared part begins or ends. The terminal and the page both draw these. */
import type { Person } from '../../classes/gradebook';
import { type Pair, sharedSpans } from '../../classes/similarity/pairs';
import type { Span } from '../../classes/similarity/token';
import { highlight, type Piece } from '../html/highlight';

/** For each file. */
const MAX_LINES = 2000;

export interface MarkedPiece extends Piece {
  isShared: boolean;
}

export interface MarkedFile {
  name: string;
  lines: MarkedPiece[][];
  /** How many lines are left out at the end. */
  moreLines: number;
}

export interface MarkedSolution {
  student: Person;
  files: MarkedFile[];
}

export function markedPair(pair: Pair): MarkedSolution[] {
  const spans = sharedSpans(pair);
  return [pair.a, pair.b].map(({ student, files }, side) => ({
    student,
    files: spans[side].map((own, i) => markedFile(files[i].name, files[i].source, own)),
  }));
}

function markedFile(name: string, source: string, spans: Span[]): MarkedFile {
  const shared = new Uint8Array(source.length);
  for (const { start, end } of spans) shared.fill(1, start, end);
  const all = source.trimEnd().split('\n');
  let at = 0;
  const lines = highlight(all.slice(0, MAX_LINES)).map((pieces) => {
    const line: MarkedPiece[] = [];
    for (const { text, kind } of pieces) {
      for (const character of text) {
        const last = line.at(-1);
        const isIndent = /\s/.test(character) && !last?.isShared;
        const isShared = shared[at] === 1 && kind !== 'comment' && !isIndent;
        if (last?.kind === kind && last.isShared === isShared) last.text += character;
        else line.push({ text: character, kind, isShared });
        at += character.length;
      }
    }
    at++;
    return line;
  });
  return { name, lines, moreLines: all.length - lines.length };
}
