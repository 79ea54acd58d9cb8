import type { SourceError } from '../result';

/** One file of a submission, as JavaScript. */
export interface ScriptModule {
  /** The imported file's path; null for the submitted file. */
  file: string | null;
  /** The body of a CommonJS module. */
  code: string;
  /** The source map from `code` to the file as submitted. */
  map: string;
  /** The index of the module behind each relative import. */
  imports: Record<string, number>;
  /** Whether it has `await` at its top level. */
  awaits: boolean;
}

/** A submission, ready for a box. The first module is the submitted file. */
export interface Script {
  modules: ScriptModule[];
  /** Either a top-level name of the first module, or a path into what it exports. */
  entry: { local: string } | { exported: string[] };
  /** What to call the entry point in reports. */
  entryName: string;
}

export class CompileError extends Error {
  readonly detail: SourceError;

  constructor(message: string, at?: { line: number; column: number } | null, file: string | null = null) {
    super(message);
    // Parsers count columns from 0, and editors from 1.
    this.detail = { message, line: at?.line ?? null, column: at ? at.column + 1 : null, file };
  }
}
