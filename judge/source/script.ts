import type { SourceError } from '../result';
import type { BoxModule } from './wrap';

/** One file of a submission, as JavaScript. */
export interface ScriptModule extends BoxModule {
  /** The imported file's path; null for the submitted file. */
  file: string | null;
  /** The source map from `code` to the file as submitted. Null where the code is that file, as it stands. */
  map: string | null;
}

/** A submission, ready for a box. The first module is the submitted file. */
export interface Script {
  modules: ScriptModule[];
  /** Compile errors that count only if the code comes to them, by the message that the box then gives. */
  refusals?: Record<string, CompileError>;
  /** What may be the cause if the file throws as it loads. */
  loadHint?: string;
}

/** Throws the compile error that a box's message stands for, if it stands for one. */
export function throwIfRefused({ refusals = {} }: Script, message: string): void {
  const key = message.replace(/^Error: /, '');
  if (Object.hasOwn(refusals, key)) throw refusals[key];
}

export class CompileError extends Error {
  readonly detail: SourceError;

  constructor(message: string, at?: { line: number; column: number } | null, file: string | null = null) {
    super(message);
    // Parsers count columns from 0, and editors from 1.
    this.detail = { message, line: at?.line ?? null, column: at ? at.column + 1 : null, file };
  }
}

/** For `catch`: nothing in the place of a compile error, and any other error as it is. */
export function skipCompileError(error: unknown): undefined {
  if (!(error instanceof CompileError)) throw error;
  return undefined;
}
