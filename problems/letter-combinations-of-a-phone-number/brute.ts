const KEY_OF_EACH_LETTER = '22233344455566677778889999';

export function letterCombinations(digits: string): string[] {
  const found: string[] = [];
  for (let code = 0; digits && code < 4 ** digits.length; code++) {
    const offsets = code.toString(4).padStart(digits.length, '0');
    const places = [...digits].map((digit, i) => KEY_OF_EACH_LETTER.indexOf(digit) + Number(offsets[i]));
    if (places.every((place, i) => KEY_OF_EACH_LETTER[place] === digits[i]))
      found.push(String.fromCharCode(...places.map((place) => 97 + place)));
  }
  return found;
}
