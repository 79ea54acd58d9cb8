function solution(A: number[], B: number[]): number[] {
  const tables = new Map<number, number[]>();
  return A.map((rungs, i) => {
    if (!tables.has(B[i])) {
      const ways = [1, 1];
      const modulus = Math.pow(2, B[i]);
      for (let k = 2; k <= A.length; k++) ways[k] = (ways[k - 1] + ways[k - 2]) % modulus;
      tables.set(B[i], ways);
    }
    return tables.get(B[i])![rungs];
  });
}
