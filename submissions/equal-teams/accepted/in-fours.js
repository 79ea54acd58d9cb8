const n = Number(require('fs').readFileSync('/dev/stdin').toString());
const team = n % 4 === 3 ? [1, 2] : [];
for (let first = (n % 4) + 1; first < n; first += 4) team.push(first, first + 3);
console.log(n % 4 === 0 || n % 4 === 3 ? team.join('\n') : 'impossible');
