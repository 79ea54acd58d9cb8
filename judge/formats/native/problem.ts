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
  growth: ExpectedGrowth | null;
  complexity: string | null;
  scoresPerformance: boolean;
  points: Points | null;
  /** The function or class to write, as TypeScript. `body` gives what follows each signature. */
  declaration(body: (indent: string) => string): string;
  params: { name: string; kind: Kind }[];
  returns: Kind;
  rules: Record<string, (...args: Args) => boolean>;
  repair: ((...args: Args) => Args) | null;
  sizes: Sizes;
  sizeOf(args: Args): number;
  examples: { args: Args; result: unknown }[];
  edges: Record<string, Args>;
  large: Record<string, Args | ((random: Random) => Args)>;
  generators: Record<string, Generator>;
  limits: Required<Limits>;
  /** The reference's answer. It leaves `args` as they were. */
  solve(args: Args): unknown;
  /** The reference as one CommonJS module, and its export, for timing it in a box. */
  referenceModule: { code: string; exportName: string };
}
