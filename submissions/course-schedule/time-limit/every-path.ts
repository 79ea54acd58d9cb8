function canFinish(numCourses: number, prerequisites: number[][]): boolean {
  const needs: number[][] = Array.from({ length: numCourses }, () => []);
  for (const [a, b] of prerequisites) needs[a].push(b);
  const onPath = new Set<number>();
  function clear(course: number): boolean {
    if (onPath.has(course)) return false;
    onPath.add(course);
    const ok = needs[course].every(clear);
    onPath.delete(course);
    return ok;
  }
  return needs.every((_, course) => clear(course));
}
