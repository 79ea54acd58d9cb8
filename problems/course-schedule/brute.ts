export function canFinish(_numCourses: number, prerequisites: number[][]): boolean {
  return prerequisites.every(([course, before]) => {
    const needed = new Set([before]);
    for (const one of needed) for (const [a, b] of prerequisites) if (a === one) needed.add(b);
    return !needed.has(course);
  });
}
