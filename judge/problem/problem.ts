import type { Difference } from '../values/difference';
import type { ExpectedGrowth, Generator, Limits, Method, Params } from './define';
import type { Kind, Sizes } from './kinds/kind';
import type { Random } from './random';

/** The arguments of one case. For a class problem they are the constructor's arguments and the list of calls. */
export type Args = unknown[];

export interface ClassShape {
  name: string;
  params: Params;
  methods: Record<string, Method>;
}

/** A loaded problem, in the one form that the judge uses for functions and classes alike. */
export interface Problem {
  id: string;
  folder: string;
  /** A hash of all that decides a verdict. */
  version: string;
  title: string;
  topic: string;
  growth: ExpectedGrowth | null;
  complexity: string | null;
  scoresPerformance: boolean;
  /** Null where the problem asks for a function. */
  classShape: ClassShape | null;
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
  /** How answers compare, in words, where that is not exactly. */
  checking: string | null;
  /** Null for a right answer. The arguments are asked for only where the checker needs them. */
  differ(actual: unknown, expected: unknown, args: () => Args): Difference | null;
  /** The reference's answer. It leaves `args` as they were. */
  solve(args: Args): unknown;
  /** The reference as one CommonJS module, and its export, for timing it in a box. */
  referenceModule: { code: string; exportName: string };
}
