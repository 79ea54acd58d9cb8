import { readFileSync, writeFileSync } from 'node:fs';

const [inputFile, , feedbackFolder] = process.argv.slice(2);
const n = Number(readFileSync(inputFile, 'utf8'));
const words = readFileSync(0, 'utf8').trim().split(/\s+/);
const half = (n * (n + 1)) / 4;

function fault(): string | undefined {
  const saysImpossible = words.join(' ').toLowerCase() === 'impossible';
  if (!Number.isInteger(half))
    return saysImpossible ? undefined : 'the total strength is odd, so there is no such team';
  if (saysImpossible) return 'there is such a team';
  const stranger = words.find((word) => !/^[1-9]\d*$/.test(word) || Number(word) > n);
  if (stranger !== undefined) return `"${stranger.slice(0, 20)}" is not a player`;
  if (new Set(words).size < words.length) return 'a player is named twice';
  const strength = words.reduce((sum, word) => sum + Number(word), 0);
  return strength === half ? undefined : `the team has the strength ${strength}, and not ${half}`;
}

const found = fault();
if (found) writeFileSync(`${feedbackFolder}teammessage.txt`, found);
process.exit(found ? 43 : 42);
