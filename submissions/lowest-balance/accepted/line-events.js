const lines = [];
require('readline')
  .createInterface({ input: process.stdin })
  .on('line', (line) => lines.push(line))
  .on('close', () => {
    const sums = [0];
    for (const word of lines[1].split(' ')) sums.push(sums.at(-1) + Number(word));
    const lowest = Math.min(...sums);
    console.log(`${lowest} ${sums.indexOf(lowest)}`);
  });
