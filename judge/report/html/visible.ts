const INVISIBLE = /(?![\n\t])[\p{Cc}\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu;

/**
 * A user's text with its control characters spelled out. JSX escapes markup, but would let these reorder a line, or
 * reach the terminal that the page is printed on.
 */
export function visible(text: string): string {
  return (
    text
      .replaceAll('\r\n', '\n')
      .replace(INVISIBLE, (character) => `\\u{${character.charCodeAt(0).toString(16)}}`)
      // A CI runner takes these for commands.
      .replace(/^([^\S\n]*):(?=:)/gm, '$1\\:')
      .replaceAll('##[', '#\\#[')
  );
}
