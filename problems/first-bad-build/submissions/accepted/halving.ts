// Keep a build that is known to be good and one that is known to be bad, and test midway between them: O(log N).
declare function readline(): string;

let [good, bad] = [0, Number(readline())];
while (bad - good > 1) {
  const middle = Math.floor((good + bad) / 2);
  console.log(`? ${middle}`);
  if (readline() === 'good') good = middle;
  else bad = middle;
}
console.log(`! ${bad}`);

export {};
