var canFinish = function (numCourses, prerequisites) {
  const needs = {};
  for (const [a, b] of prerequisites) needs[a] = [...(needs[a] ?? []), b];
  const state = {};
  function clear(course) {
    if (state[course]) return state[course] === 'done';
    state[course] = 'open';
    if (!(needs[course] ?? []).every(clear)) return false;
    state[course] = 'done';
    return true;
  }
  return Object.keys(needs).every(clear);
};
