function isValid(s) {
  return ['()', '[]', '{}'].every(([opener, closer]) => {
    let depth = 0;
    for (const bracket of s) {
      if (bracket === opener) depth++;
      if (bracket === closer && --depth < 0) return false;
    }
    return depth === 0;
  });
}
