function canFinish(numCourses: number, prerequisites: number[][]): boolean {
  const needs: number[][] = Array.from({ length: numCourses }, () => []);
  for (const [a, b] of prerequisites) needs[a].push(b);
  function clear(course: number, seen: Set<number>): boolean {
    if (seen.has(course)) return false;
    seen.add(course);
    return needs[course].every((next) => clear(next, seen));
  }
  return needs.every((_, course) => clear(course, new Set()));
}
