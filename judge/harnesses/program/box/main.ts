/** The process of one case: it evaluates the submitted program as Node would its main module. See ../protocol.ts. */
import fs from 'node:fs';
import { runInThisContext } from 'node:vm';
import { absentModule } from '../../../source/stand-in';
import { ABSENT, ABSENT_UNTIL_USED, importMeta, MODULE_NAME, wrapModule } from '../../../source/wrap';
import { CHANNEL_FD, type ProgramRequest } from '../protocol';
import { Relaunch, withoutRelaunch } from './relaunch';
import { provideStandardStreams } from './streams';

type Module = { exports: unknown; parent: Module | null; filename: string };

const { writeSync } = fs;
const { stringify } = JSON;
const { modules, builtIns, args }: ProgramRequest = JSON.parse(fs.readFileSync(CHANNEL_FD, 'utf8'));
const MAIN_FILE = '/solution/main.js';

let instances: Module[] = [];

function evaluate(index: number): unknown {
  const filename = index === 0 ? MAIN_FILE : `/solution/module-${index}.js`;
  instances[index] ??= { exports: {}, parent: instances[0], filename };
  const module = instances[index];
  const load = (specifier: string): unknown => {
    const target = modules[index].imports[specifier];
    if (typeof target === 'number') {
      if (!instances[target]) evaluate(target);
      return instances[target].exports;
    }
    if (target === undefined || target === ABSENT || target === ABSENT_UNTIL_USED)
      return absentModule(specifier, target === ABSENT_UNTIL_USED);
    const name = target.replace(/^node:/, '');
    if (name === 'module') return { ...require('node:module'), createRequire: () => load };
    return withoutRelaunch(name, require(target), MAIN_FILE, start);
  };
  load.main = instances[0];
  const factory = runInThisContext(wrapModule(modules[index]), { filename: `${MODULE_NAME}${index}` });
  return factory(
    module,
    module.exports,
    load,
    filename,
    '/solution',
    importMeta(filename, '/solution', index === 0),
  ).call(module.exports);
}

async function start(): Promise<void> {
  instances = [{ exports: {}, parent: null, filename: MAIN_FILE }];
  try {
    // `require` cannot wait, so the imported modules that await are evaluated first.
    for (let index = modules.length - 1; index > 0; index--)
      if (modules[index].awaits && !instances[index]) await evaluate(index);
    await evaluate(0);
  } catch (thrown) {
    if (!(thrown instanceof Relaunch)) throw thrown;
  }
}

process.argv.splice(1, Number.POSITIVE_INFINITY, MAIN_FILE, ...args);
process.on('uncaughtExceptionMonitor', (thrown: NodeJS.ErrnoException & { resource?: string }) => {
  const message =
    typeof thrown?.message === 'string' ? `${thrown.name}: ${thrown.message}` : `The program threw ${String(thrown)}`;
  const file = ['ENOENT', 'ERR_ACCESS_DENIED'].includes(`${thrown?.code}`)
    ? (thrown.path ?? thrown.resource)
    : undefined;
  writeSync(
    CHANNEL_FD,
    `\n${stringify({ message: message.slice(0, 2000), stack: String(thrown?.stack).slice(-8000), file })}`,
  );
});
Error.stackTraceLimit = 30;
provideStandardStreams(modules.some(({ code }) => code.includes('promises')));
for (const script of builtIns) runInThisContext(script)();
start();
