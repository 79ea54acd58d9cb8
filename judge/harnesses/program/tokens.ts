/** The default validator of the ICPC package format. */
import { grouped, literal } from '../../values/literal';

export interface TokenRules {
  caseSensitive: boolean;
  spaceSensitive: boolean;
  absolute?: number;
  relative?: number;
}

export interface Mismatch {
  message: string;
  /** The lines of the output and of the answer on which it lies. */
  line: number;
  answerLine: number;
}

const NUMBER = /^[+-]?(\d+\.?\d*|\.\d+)([eE][+-]?\d+)?$/;

/** Throws what is wrong with the flags. */
export function tokenRules(flags: string[]): TokenRules {
  const rules: TokenRules = { caseSensitive: false, spaceSensitive: false };
  for (let i = 0; i < flags.length; i++) {
    const flag = flags[i];
    const [isTolerance, which] = /^float_(absolute_|relative_)?tolerance$/.exec(flag) ?? [];
    if (flag === 'case_sensitive') rules.caseSensitive = true;
    else if (flag === 'space_change_sensitive') rules.spaceSensitive = true;
    else if (!isTolerance) throw new Error(`the default validator has no flag "${flag}"`);
    else if (!NUMBER.test(flags[++i] ?? '')) throw new Error(`${flag} needs a number after it`);
    else {
      if (which !== 'relative_') rules.absolute = Number(flags[i]);
      if (which !== 'absolute_') rules.relative = Number(flags[i]);
    }
  }
  return rules;
}

function isSpace(byte: number): boolean {
  return byte === 32 || (byte >= 9 && byte <= 13);
}

/** Steps through the tokens of some bytes. */
class Reader {
  line = 1;
  /** Where the space before the token starts, where the token does, and where it ends. */
  gap = 0;
  start = 0;
  end = 0;

  constructor(readonly bytes: Buffer) {}

  /** False at the end, where there is only the space. */
  next(): boolean {
    const { bytes } = this;
    let at = this.end;
    this.gap = at;
    for (; at < bytes.length && isSpace(bytes[at]); at++) if (bytes[at] === 10) this.line++;
    this.start = at;
    while (at < bytes.length && !isSpace(bytes[at])) at++;
    this.end = at;
    return at > this.start;
  }

  text(from = this.start, to = this.end): string {
    return this.bytes.toString('latin1', from, to);
  }

  shown(from = this.start, to = this.end): string {
    return literal(this.bytes.toString('utf8', from, Math.min(to, from + 4000)), 60);
  }
}

function isSame(got: Reader, wanted: Reader, { caseSensitive, absolute, relative }: TokenRules): boolean {
  if ((absolute ?? relative) !== undefined && NUMBER.test(wanted.text())) {
    if (!NUMBER.test(got.text())) return false;
    const [actual, expected] = [Number(got.text()), Number(wanted.text())];
    const off = Math.abs(actual - expected);
    return (
      actual === expected || off <= (absolute ?? -1) || (relative !== undefined && off <= relative * Math.abs(expected))
    );
  }
  const length = wanted.end - wanted.start;
  if (got.end - got.start !== length) return false;
  const folded = (byte: number): number => (!caseSensitive && byte >= 65 && byte <= 90 ? byte + 32 : byte);
  for (let i = 0; i < length; i++)
    if (folded(got.bytes[got.start + i]) !== folded(wanted.bytes[wanted.start + i])) return false;
  return true;
}

export function firstMismatch(output: Buffer, answer: Buffer, rules: TokenRules): Mismatch | null {
  if (output.equals(answer)) return null;
  const [got, wanted] = [new Reader(output), new Reader(answer)];
  for (let token = 1; ; token++) {
    const lineBefore = got.line;
    const [hasGot, hasWanted] = [got.next(), wanted.next()];
    const at = (line: number, what: string): Mismatch => ({
      message: `line ${grouped(line)}, token ${grouped(token)}: ${what}`,
      line,
      answerLine: wanted.line,
    });
    if (hasWanted && !hasGot)
      return token === 1
        ? { message: `expected ${wanted.shown()}, and nothing was printed`, line: 1, answerLine: 1 }
        : at(lineBefore, `expected ${wanted.shown()}, and the output ends`);
    if (hasGot && !hasWanted) return at(got.line, `expected the end of the output, got ${got.shown()}`);
    if (rules.spaceSensitive && got.text(got.gap, got.start) !== wanted.text(wanted.gap, wanted.start))
      return at(
        lineBefore,
        `expected the spacing ${wanted.shown(wanted.gap, wanted.start)}, got ${got.shown(got.gap, got.start)}`,
      );
    if (!hasGot) return null;
    if (!isSame(got, wanted, rules)) return at(got.line, `expected ${wanted.shown()}, got ${got.shown()}`);
  }
}
