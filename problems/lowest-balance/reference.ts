// Keep a running sum, and note each time that it falls below all before it: O(N).
import { readFileSync } from 'node:fs';

const [, ...payments] = readFileSync(0, 'utf8').trim().split(/\s+/).map(Number);
let [balance, lowest, when] = [0, 0, 0];
for (const [i, payment] of payments.entries()) {
  balance += payment;
  if (balance < lowest) [lowest, when] = [balance, i + 1];
}
console.log(lowest, when);
