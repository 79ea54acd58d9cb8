// Installs what is missing and builds what is stale. It prints to standard error alone, which leaves output clean.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root, STAMP, sourceHash } from './source-hash.mjs';

function run(command, ...args) {
  const { status } = spawnSync(command, args, { cwd: root, stdio: ['ignore', 2, 2] });
  if (status !== 0) process.exit(status ?? 3);
}

function isInstalled() {
  const read = (...parts) => JSON.parse(readFileSync(join(root, ...parts), 'utf8'));
  const { dependencies, devDependencies } = read('package.json');
  const { packages } = read('package-lock.json');
  return Object.keys({ ...dependencies, ...devDependencies }).every((name) => {
    const folder = `node_modules/${name}`;
    return (
      existsSync(join(root, folder, 'package.json')) &&
      read(folder, 'package.json').version === packages[folder].version
    );
  });
}

if (!isInstalled()) {
  console.error('Installing dependencies. Where SQLite has to be compiled, this takes about two minutes.');
  run('npm', 'ci', '--include=dev', '--no-audit', '--no-fund');
}
if (!existsSync(STAMP) || readFileSync(STAMP, 'utf8') !== sourceHash()) run(process.execPath, 'scripts/build.mjs');
