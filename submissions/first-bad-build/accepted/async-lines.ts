import { createInterface } from 'node:readline';

const lines = createInterface({ input: process.stdin })[Symbol.asyncIterator]();
let [low, high] = [1, Number((await lines.next()).value)];
while (low < high) {
  const middle = (low + high) >> 1;
  console.log('?', middle);
  if ((await lines.next()).value === 'bad') high = middle;
  else low = middle + 1;
}
console.log('!', low);
