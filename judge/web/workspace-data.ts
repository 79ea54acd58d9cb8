import type { Style } from '../result';

export type Language = 'ts' | 'js';

export function languageOf(file: string): Language {
  return /\.[cm]?js$/i.test(file) ? 'js' : 'ts';
}

/** A file to begin from, and the name to submit it under. */
export interface Starter {
  file: string;
  source: string;
}

/** A note on one line of the editor. */
export interface LineMark {
  line: number;
  note: string;
  tone: 'bad' | 'wary';
}

/** What a problem's page hands to its script. */
export interface WorkspaceData {
  problem: string;
  style: Style;
  author: string;
  /** The language of the problem's own starter. */
  language: Language;
  starters: Record<Language, Starter>;
  /** An earlier submission, to put in the editor in place of the draft. */
  opened: (Starter & { marks: LineMark[] }) | null;
  maxSourceBytes: number;
  /** The assignment that it is for, with the draft that the server has. */
  assignment: { id: string; isRunning: boolean; draft: Starter | null } | null;
}

/** The declarations that the editor checks against. */
export interface EditorTypes {
  /** TypeScript's own, by path. */
  libraries: Record<string, string>;
  ambient: string;
}
