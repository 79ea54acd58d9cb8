function solution(a: string, op: '+' | '-', b: string): string {
  const placesOf = (text: string) => text.split('.')[1]?.length ?? 0;
  let places = Math.max(placesOf(a), placesOf(b));
  const scaled = (text: string) => BigInt(text.replace('.', '')) * 10n ** BigInt(places - placesOf(text));
  let total = op === '+' ? scaled(a) + scaled(b) : scaled(a) - scaled(b);
  while (places > 0 && total % 10n === 0n) {
    total /= 10n;
    places--;
  }
  const digits = (total < 0n ? -total : total).toString().padStart(places + 1, '0');
  return (total < 0n ? '-' : '') + (places > 0 ? `${digits.slice(0, -places)}.${digits.slice(-places)}` : digits);
}
