/** A stretch of a source, in characters, without its end. */
export interface Span {
  start: number;
  end: number;
}

export interface Token extends Span {
  text: string;
  /** Code that belongs to no token of this run stands before it, so a mark must not reach across. */
  followsGap?: boolean;
}

/** The tokens of one function, or of a file's other statements. No match crosses from one run to the next. */
export type Run = Token[];
