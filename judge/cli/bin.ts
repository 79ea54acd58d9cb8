#!/usr/bin/env node
// The command's entry. It imports nothing until it knows that this Node can run the rest.
const [major, minor] = process.versions.node.split('.').map(Number);
const supported = major > 22 || (major === 22 && minor >= 8) || (major === 20 && minor >= 18);

if (!supported) {
  console.error(`tsjudge needs Node 20.18 or later, or 22.8 or later; this is ${process.version}.`);
  process.exitCode = 2;
} else if (process.platform === 'win32') {
  console.error('tsjudge needs a POSIX system. On Windows, run it under WSL.');
  process.exitCode = 2;
} else {
  require('./cli.cjs');
}
