const isAnagram = (s, t) => {
  const [inS, inT] = [new Set(s), new Set(t)];
  return s.length === t.length && inS.size === inT.size && [...inS].every((letter) => inT.has(letter));
};
