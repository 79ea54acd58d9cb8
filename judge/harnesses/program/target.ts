import type { PlannedCase } from '../../core/plan';

/** One input file, with the file of its answer. */
export interface ProgramCase extends PlannedCase {
  inputFile: string;
  /** Null for an interactive problem that has none. */
  answerFile: string | null;
  size: number;
  /** The flags of the default validator, or the arguments of a custom one. */
  validatorArgs: string[];
  args: string[];
  /** The score, as its validator gives it, that earns all of its points. */
  fullScore?: number;
}

/** A custom validator, as files to put in a folder, and the command that runs it there. */
export interface BuiltValidator {
  /** The source, to name in a fault. */
  origin: string;
  files: Record<string, Uint8Array>;
  /** A word that starts with `./` is one of the files. */
  command: string[];
  /** Folders of this machine that it needs, beyond the system's own. */
  needs: string[];
  /** It is a script, and so may start other programs. */
  startsPrograms: boolean;
}

export interface ProgramTarget {
  memoryMb: number;
  outputMb: number;
  interactive: boolean;
  /** All must accept. Without any, the default validator decides. */
  validators(): Promise<BuiltValidator[]>;
  /** Where the time limit comes from, in words. */
  limitOrigin: string;
}
