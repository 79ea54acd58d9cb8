const CODES = Array.from({ length: 26 }, (_, i) => String(i + 1));

export function numDecodings(s: string): number {
  const spellings = [''];
  for (const written of spellings) {
    if (written !== s)
      spellings.push(...CODES.filter((code) => s.startsWith(code, written.length)).map((code) => written + code));
  }
  return spellings.filter((written) => written === s).length;
}
