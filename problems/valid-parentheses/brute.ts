export function isValid(s: string): boolean {
  const shorter = s.replace(/\(\)|\[\]|\{\}/, '');
  return shorter === s ? s === '' : isValid(shorter);
}
