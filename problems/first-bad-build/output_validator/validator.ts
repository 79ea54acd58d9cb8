import { readFileSync, writeFileSync } from 'node:fs';
import { createInterface } from 'node:readline';

const MAX_TESTS = 30;

const [inputFile, , feedbackFolder] = process.argv.slice(2);
const [n, firstBad] = readFileSync(inputFile, 'utf8').trim().split(' ').map(Number);

function refuse(reason: string): never {
  writeFileSync(`${feedbackFolder}teammessage.txt`, reason);
  process.exit(43);
}

let tests = 0;
console.log(String(n));
for await (const line of createInterface({ input: process.stdin })) {
  const [, mark, digits] = /^\s*([?!])\s+(\d+)\s*$/.exec(line) ?? [];
  const build = Number(digits);
  if (!(build >= 1 && build <= n)) refuse(`"${line.slice(0, 40)}" is not a test or an answer`);
  if (mark === '!')
    build === firstBad ? process.exit(42) : refuse(`the first bad build is ${firstBad}, and not ${build}`);
  if (++tests > MAX_TESTS) refuse(`it tests more than ${MAX_TESTS} builds`);
  console.log(build < firstBad ? 'good' : 'bad');
}
refuse('it ends without an answer');
