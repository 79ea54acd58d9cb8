import type { Difficulty } from '../../core/problem';
import type { Args, CallTarget } from '../../harnesses/call/calling';
import type { ExpectedGrowth, Generator, Limits, Points } from './define';
import type { Kind, Sizes } from './kinds/kind';
import type { Random } from './random';

/** A problem of the project's own format, in the one form that it has for functions and classes alike. */
export interface Problem extends CallTarget {
  /** A hash of all that decides a verdict. */
  version: string;
  title: string;
  topic: string;
  difficulty: Difficulty | null;
  hints: string[];
  growth: ExpectedGrowth | null;
  complexity: string | null;
  scoresPerformance: boolean;
  points: Points | null;
  /** The function or class to write, as TypeScript. `body` gives what follows each signature. */
  declaration(body: (indent: string) => string): string;
  /** The classes and types that it names. */
  declarations: string[];
  params: { name: string; kind: Kind }[];
  returns: Kind;
  rules: Record<string, (...args: Args) => boolean>;
  repair: ((...args: Args) => Args) | null;
  answerable?: string;
  sizes: Sizes;
  sizeOf(args: Args): number;
  /** The index of the parameter whose size that is, if one's is. */
  sizeParam?: number;
  examples: { args: Args; result: unknown }[];
  edges: Record<string, Args>;
  large: Record<string, Args | ((random: Random) => Args)>;
  generators: Record<string, Generator>;
  /** Whether they come from generators.ts. Else the kinds supply them. */
  hasOwnGenerators: boolean;
  limits: Required<Limits>;
  /** The reference's answer. It leaves `args` as they were. */
  solve(args: Args): unknown;
  /** The reference as one CommonJS module, and its export, for timing it in a box. */
  referenceModule: { code: string; exportName: string };
}
