export function longestRun(values: number[]): number {
  throw new Error(`Not written yet, for ${values}`);
}
