var isValid = function (s) {
  let at = 0;
  const readGroups = () => {
    while (at < s.length && '([{'.includes(s[at])) {
      const closer = ')]}'['([{'.indexOf(s[at++])];
      if (!readGroups() || s[at++] !== closer) return false;
    }
    return true;
  };
  return readGroups() && at === s.length;
};
