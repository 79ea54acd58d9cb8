import { readFileSync } from 'node:fs';
import { Command, CommanderError } from 'commander';
import { codeOf, messageOf, UsageError } from '../errors';
import { packageFile } from '../platform/package-root';
import { plainLine } from '../report/plain-text';
import { type DefineCommand, EXIT } from './command';
import { tellOfDatabaseAbove } from './database-above';

/** Only the command that was asked for is loaded, which keeps the start short. */
const COMMANDS: Record<string, () => Promise<{ default: DefineCommand }>> = {
  submit: () => import('./commands/submit'),
  grade: () => import('./commands/grade'),
  eval: () => import('./commands/eval'),
  list: () => import('./commands/list'),
  next: () => import('./commands/next'),
  show: () => import('./commands/show'),
  hint: () => import('./commands/hint'),
  start: () => import('./commands/start'),
  try: () => import('./commands/try'),
  compare: () => import('./commands/compare'),
  report: () => import('./commands/report'),
  history: () => import('./commands/history'),
  rejudge: () => import('./commands/rejudge'),
  similar: () => import('./commands/similar'),
  new: () => import('./commands/new'),
  verify: () => import('./commands/verify'),
  cases: () => import('./commands/cases'),
  serve: () => import('./commands/serve'),
  token: () => import('./commands/token'),
  invite: () => import('./commands/invite'),
  worker: () => import('./commands/worker'),
  doctor: () => import('./commands/doctor'),
  completion: () => import('./commands/completion'),
};

const FIRST_STEPS = `
First steps:
  tsjudge list             see the problems
  tsjudge start fish       write fish.ts, a file to begin from
  tsjudge submit fish.ts   judge it

Exit status: 0 accepted, 1 not accepted, 2 bad usage or unreadable input, 3 the judge's own fault.`;

async function main(args: string[]): Promise<void> {
  const program = new Command('tsjudge')
    .description('Judges TypeScript solutions, and shows why they fail.')
    .version(JSON.parse(readFileSync(packageFile('package.json'), 'utf8')).version)
    .addHelpText('after', FIRST_STEPS)
    .configureOutput({
      outputError: (text, write) => write(`${plainLine(text.trim().replace(/^error: /, 'tsjudge: '))}\n`),
    })
    .exitOverride();
  tellOfDatabaseAbove(program);
  // Completion reads the options of the others.
  const names = Object.hasOwn(COMMANDS, args[0]) && args[0] !== 'completion' ? [args[0]] : Object.keys(COMMANDS);
  for (const name of names) (await COMMANDS[name]()).default(program.command(name));
  await program.parseAsync(args.length > 0 ? args : ['--help'], { from: 'user' });
}

function statusFor(error: unknown): number {
  if (error instanceof CommanderError) return error.exitCode === 0 ? EXIT.ok : EXIT.usage;
  console.error(`tsjudge: ${plainLine(messageOf(error))}`);
  if (process.env.TSJUDGE_DEBUG) console.error(error);
  return error instanceof UsageError ? EXIT.usage : EXIT.fault;
}

// A reader such as `head` may leave early. The work goes on, so that its results are stored and its status is true.
process.stdout.on('error', (error) => {
  if (codeOf(error) !== 'EPIPE') process.exit(statusFor(new UsageError(`Cannot write the output: ${error.message}`)));
});
process.stderr.on('error', () => {});
process.on('uncaughtException', (error) => process.exit(statusFor(error)));

/** Node exits with 0 when a command waits for what can no longer happen, and a build would take that for a pass. */
function failUnfinished(): void {
  process.exitCode = statusFor(new Error('The command stopped before its work was done.'));
}

process.once('beforeExit', failUnfinished);
main(process.argv.slice(2))
  .catch((error) => {
    process.exitCode = statusFor(error);
  })
  .finally(() => process.off('beforeExit', failUnfinished));
