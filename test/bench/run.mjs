// npm run bench [-- <part>...]   docs/performance.md gives the methods and the figures. Use an idle machine.
import '../../scripts/ready.mjs';
import { spawnSync } from 'node:child_process';
import { availableParallelism, cpus } from 'node:os';
import { fileURLToPath } from 'node:url';

const PARTS = [
  'speed',
  'scale',
  'test-files',
  'programs',
  'eval',
  'steadiness',
  'memory',
  'history',
  'class-of-200',
  'similar',
  'capacity',
];
const USUAL = ['speed', 'scale'];

const asked = process.argv.length > 2 ? process.argv.slice(2) : USUAL;
const unknown = asked.find((part) => !PARTS.includes(part));
if (unknown) {
  console.error(`No benchmark "${unknown}". Choose from: ${PARTS.join(', ')}.`);
  process.exit(2);
}

// It slows every start of node, and so would flatter whatever starts the fewest.
delete process.env.NODE_EXTRA_CA_CERTS;
console.log(`Node ${process.version}, ${availableParallelism()} cores, ${cpus()[0]?.model}`);
for (const part of asked) {
  console.log(`\n== ${part}`);
  const script = fileURLToPath(new URL(`${part}.mjs`, import.meta.url));
  if (spawnSync(process.execPath, [script], { stdio: 'inherit' }).status !== 0) process.exitCode = 1;
}
if (asked === USUAL)
  console.log(`\nLonger ones: npm run bench -- ${PARTS.filter((part) => !USUAL.includes(part)).join(' ')}`);
