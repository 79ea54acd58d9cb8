/** What the editor asks of the worker that runs TypeScript. Positions are offsets in the text. */
import type { Style } from '../../../result';
import type { Language } from '../../workspace-data';

export interface Source {
  text: string;
  language: Language;
  style: Style;
}

export interface Span {
  from: number;
  to: number;
}

export interface Explanation {
  code: string;
  documentation: string;
}

export interface Answers {
  errors: (Span & { message: string })[];
  /** `kind` is TypeScript's own word. A lower `rank` is likelier. */
  completions: { name: string; kind: string; rank: number }[];
  completionDetail: Explanation | null;
  hover: (Span & Explanation) | null;
  /** A signature, split around the parameter that is being written. */
  signature: { before: string; parameter: string; after: string; documentation: string } | null;
  format: (Span & { insert: string })[];
}

export interface Question {
  id: number;
  kind: keyof Answers;
  source: Source;
  at: number;
  /** The completion to explain. */
  name: string;
}

/** An answer is null where TypeScript threw. */
export type Reply = { kind: 'ready' } | { kind: 'failed' } | { kind: 'answer'; id: number; answer: unknown };
