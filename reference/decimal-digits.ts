export interface Decimal {
  /** False for zero, however it is written. */
  negative: boolean;
  /** All the digits, without the point. */
  digits: string;
}

/** Pads two decimal numbers with zeros until they line up. The last `places` digits of each are its fraction. */
export function alignDecimals(a: string, b: string): { first: Decimal; second: Decimal; places: number } {
  const parts = [a, b].map((text) => {
    const [whole, fraction = ''] = text.replace('-', '').split('.');
    return { negative: text.startsWith('-') && /[1-9]/.test(text), whole, fraction };
  });
  const width = Math.max(...parts.map(({ whole }) => whole.length));
  const places = Math.max(...parts.map(({ fraction }) => fraction.length));
  const [first, second] = parts.map(({ negative, whole, fraction }) => ({
    negative,
    digits: whole.padStart(width, '0') + fraction.padEnd(places, '0'),
  }));
  return { first, second, places };
}
