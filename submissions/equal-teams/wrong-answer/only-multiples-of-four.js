const n = Number(readline());
const team = [];
for (let first = 1; first < n; first += 4) team.push(first, first + 3);
print(n % 4 === 0 ? team.join(' ') : 'impossible');
