// Take the strongest player who still fits. What is lacking in the end is the strength of a player who is left: O(N).
import { readFileSync } from 'node:fs';

const n = Number(readFileSync(0, 'utf8'));
let lacking = (n * (n + 1)) / 4;
const team: number[] = [];
for (let player = n; player > 0; player--) {
  if (player > lacking) continue;
  team.push(player);
  lacking -= player;
}
console.log(lacking === 0 ? team.join(' ') : 'impossible');
