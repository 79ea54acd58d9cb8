// What a case of a program costs beside a bare run of Node, and whether memory follows the size of a package's data.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { closeSync, mkdirSync, openSync, writeFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { dirname, join } from 'node:path';
import { BIN, folder, mediansInTurns, peakMb, runNode } from './measure.mjs';

const [CASES, SUBMISSIONS] = [20, 12];
const PROGRAM =
  "let sum = 0; for (const word of require('fs').readFileSync(0, 'utf8').split(' ')) sum += Number(word); console.log(sum);\n";

function write(path, text) {
  mkdirSync(dirname(join(folder, path)), { recursive: true });
  writeFileSync(join(folder, path), text);
}

function writeProblem(id, cases, numbers) {
  for (let i = 0; i < cases; i++) {
    write(`${id}/data/secret/${i}.in`, `${'1000 '.repeat(numbers)}${i}\n`);
    write(`${id}/data/secret/${i}.ans`, `${1000 * numbers + i}\n`);
  }
}

writeProblem('sum', CASES, 1000);
for (let i = 0; i < SUBMISSIONS; i++) write(`class/student-${i}.js`, `${PROGRAM}// ${i}\n`);

async function bare() {
  let next = 0;
  const lane = async () => {
    while (next < CASES * SUBMISSIONS) {
      const input = openSync(join(folder, `sum/data/secret/${next++ % CASES}.in`));
      await once(
        spawn(process.execPath, [join(folder, 'class/student-0.js')], { stdio: [input, 'ignore', 'ignore'], env: {} }),
        'close',
      );
      closeSync(input);
    }
  };
  await Promise.all(Array.from({ length: availableParallelism() }, lane));
}

const ms = await mediansInTurns(3, { tsjudge: () => runNode([BIN, 'submit', 'class', '--problem', './sum']), bare });
const each = (total) => Number((total / CASES / SUBMISSIONS).toFixed(1));
console.table({
  'a case': {
    ms: each(ms.tsjudge),
    'bare Node': each(ms.bare),
    'times as long': Number((ms.tsjudge / ms.bare).toFixed(2)),
    target: 1.4,
  },
});

const peaks = {};
for (const megabytes of [10, 100]) {
  writeProblem(`data-${megabytes}`, megabytes, 200_000);
  peaks[`${megabytes} MB of data`] = await peakMb([
    BIN,
    'submit',
    'class/student-0.js',
    '--problem',
    `./data-${megabytes}`,
  ]);
}
console.log('Peak memory in MB, all processes together:', peaks);
