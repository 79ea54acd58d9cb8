// `npm start -- <command>` runs that command. `npm start` alone judges one right and one wrong sample.
import './ready.mjs';
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { root } from './source-hash.mjs';

function tsjudge(args, cwd) {
  return spawnSync(process.execPath, [join(root, 'dist/tsjudge.cjs'), ...args], { cwd, stdio: 'inherit' }).status ?? 3;
}

const args = process.argv.slice(2);
// npm runs scripts from the package's root, but paths are typed from where the user is.
if (args.length > 0) process.exit(tsjudge(args, process.env.INIT_CWD));

const samples = [
  ['submissions/missing-integer/accepted/set.ts', 0],
  ['submissions/fish/wrong-answer/safe-after-a-meal.ts', 1],
];
for (const [file, status] of samples) {
  console.log(`$ tsjudge submit ${file}`);
  if (tsjudge(['submit', file], root) !== status) process.exit(3);
  console.log();
}
console.log('Your turn:  npm start -- list    npm start -- start fish    npm start -- submit fish.ts');
