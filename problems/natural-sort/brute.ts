export function solution(names: string[]): string[] {
  const sorted: string[] = [];
  for (const name of names) {
    const at = sorted.findIndex((other) => precedes(name, other));
    sorted.splice(at < 0 ? sorted.length : at, 0, name);
  }
  return sorted;
}

function isDigit(character: string): boolean {
  return character >= '0' && character <= '9';
}

function firstRun(name: string): string {
  let end = 1;
  while (end < name.length && isDigit(name[end]) === isDigit(name[0])) end++;
  return name.slice(0, end);
}

function precedes(a: string, b: string): boolean {
  if (a === '' || b === '') return b !== '';
  const [x, y] = [firstRun(a), firstRun(b)];
  const width = isDigit(x[0]) && isDigit(y[0]) ? x.length + y.length : 0;
  const [left, right] = [x.padStart(width, '0'), y.padStart(width, '0')];
  return left === right ? precedes(a.slice(x.length), b.slice(y.length)) : left < right;
}
