readline();
const sums = [0];
for (const word of readline().split(' ')) sums.push(sums.at(-1) + Number(word));
const lowest = Math.min(...sums);
print(lowest, sums.lastIndexOf(lowest));
