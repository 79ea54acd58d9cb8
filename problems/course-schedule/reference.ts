// Take any course that waits for nothing, which frees those that waited only for it. The courses of a ring are never
// freed, so all are taken exactly when there is no ring. Each course and pair is handled once: O(courses + pairs).
export function canFinish(numCourses: number, prerequisites: number[][]): boolean {
  const waitsFor = new Array<number>(numCourses).fill(0);
  const followers = waitsFor.map((): number[] => []);
  for (const [course, before] of prerequisites) {
    waitsFor[course]++;
    followers[before].push(course);
  }
  const taken = [...waitsFor.keys()].filter((course) => waitsFor[course] === 0);
  for (const course of taken) {
    for (const follower of followers[course]) {
      waitsFor[follower]--;
      if (waitsFor[follower] === 0) taken.push(follower);
    }
  }
  return taken.length === numCourses;
}
