/** A user's text on its way to a terminal, where control characters could move the cursor or reorder the line. */

const CONTROLS = /[\p{Cc}\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu;

/** One line, with every control character spelled out. */
export function plainLine(text: string): string {
  return (
    text
      .replace(/\r?\n/g, ' ')
      .replaceAll('\t', '  ')
      .replace(CONTROLS, (character) => `\\u{${character.charCodeAt(0).toString(16)}}`)
      // A CI runner takes these for commands, even after spaces.
      .replace(/^(\s*):(?=:)/, '$1\\:')
      .replaceAll('##[', '#\\#[')
  );
}

export function plainLines(text: string): string[] {
  return text
    .replace(/\r?\n$/, '')
    .split(/\r?\n/)
    .map(plainLine);
}

export function clipped(text: string, width: number): string {
  return text.length > width ? `${text.slice(0, Math.max(1, width - 1))}…` : text;
}
