import jsTokens, { type Token } from 'js-tokens';

export interface Piece {
  text: string;
  /** The class that colours it. */
  kind: string | null;
}

/** Larger sources are generated or minified, and colouring them would cost more than it helps. */
const MAX_COLOURED_CHARS = 32 * 1024;

const KEYWORDS = new Set(
  `abstract as async await break case catch class const continue declare default delete do else enum export extends
  finally for from function if implements import in instanceof interface keyof let new of private protected public
  readonly return satisfies static super switch this throw try type typeof var while yield`.split(/\s+/),
);
const CONSTANTS = new Set(['true', 'false', 'null', 'undefined', 'NaN', 'Infinity']);
const TYPES = new Set(['number', 'string', 'boolean', 'bigint', 'void', 'any', 'unknown', 'never']);

function kindOf({ type, value }: Token, afterDot: boolean): string | null {
  if (type.endsWith('Comment')) return 'comment';
  if (/String|Template|RegularExpression/.test(type)) return 'string';
  if (type === 'NumericLiteral' || CONSTANTS.has(value)) return 'number';
  if (type !== 'IdentifierName' || afterDot) return null;
  if (KEYWORDS.has(value)) return 'keyword';
  return TYPES.has(value) || /^[A-Z].*[a-z]/.test(value) ? 'type' : null;
}

/** Each line as coloured pieces. It needs no parser, so it works on source that does not compile. */
export function highlight(lines: string[]): Piece[][] {
  const source = lines.join('\n');
  if (source.length > MAX_COLOURED_CHARS) return lines.map((text) => [{ text, kind: null }]);
  const coloured: Piece[][] = [[]];
  let afterDot = false;
  for (const token of jsTokens(source)) {
    const kind = kindOf(token, afterDot);
    afterDot = token.value === '.';
    for (const [i, text] of token.value.split('\n').entries()) {
      if (i > 0) coloured.push([]);
      const line = coloured[coloured.length - 1];
      const last = line.at(-1);
      if (last?.kind === kind) last.text += text;
      else line.push({ text, kind });
    }
  }
  return coloured;
}
