const isPalindrome = (s) =>
  [...s.toLowerCase()].filter((one) => one !== one.toUpperCase()).every((one, i, all) => one === all.at(-1 - i));
