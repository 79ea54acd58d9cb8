import { accessSync, constants, mkdirSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import type { Command } from 'commander';
import { causeOf, messageOf } from '../../errors';
import { Catalogue } from '../../formats/catalogue';
import { cacheFolder } from '../../platform/disk-cache';
import type { MachineFacts } from '../../pool/isolation-task';
import { plainLine } from '../../report/plain-text';
import { indented, table } from '../../report/text-style';
import { findBubblewrap } from '../../sandbox/launch';
import { seccompFilter } from '../../sandbox/seccomp';
import { databasePath, Store } from '../../store/store';
import { counted } from '../../values/literal';
import { EXIT, examples, formatOption, type SharedOptions, withOptions, withPool } from '../command';
import { Output } from '../output';

export default function define(command: Command): void {
  withOptions(command, 'isolation', 'problems', 'db', 'output')
    .description('say which isolation this machine gets, and how to get the stronger')
    .addOption(formatOption())
    .addHelpText('after', examples('doctor'))
    .action(doctor);
}

function adviceFor({ isolation, obstacle }: MachineFacts): string[] {
  if (isolation === 'namespaces') return [];
  const warning = "Process isolation stops accidents. It is not for strangers' code, which needs namespaces isolation.";
  if (obstacle === null)
    return [warning, 'It was asked for, by --isolation or TSJUDGE_ISOLATION. Leave that out to try the stronger.'];
  if (process.platform !== 'linux') return [warning, 'That needs Linux: run tsjudge in a Linux virtual machine.'];
  if (!findBubblewrap())
    return [warning, 'Install bubblewrap to get it:', '  sudo apt install bubblewrap     (or dnf, pacman, apk)'];
  if (!obstacle.startsWith('bwrap:'))
    return [
      warning,
      `bubblewrap works, but this Node does not start inside it: ${obstacle}`,
      'Try a Node from nodejs.org.',
    ];
  return [
    warning,
    `bubblewrap is installed, but failed: ${obstacle}`,
    'It needs unprivileged user namespaces:',
    '  Ubuntu 24.04  sudo sysctl kernel.apparmor_restrict_unprivileged_userns=0',
    '  Docker        docker run --security-opt seccomp=unconfined --security-opt apparmor=unconfined ...',
    '                On an Ubuntu 24.04 host it needs both: those flags, and the sysctl on the host.',
  ];
}

function databaseFault(path: string): string | null {
  try {
    const store = Store.forReading(path);
    try {
      store.checkIntegrity();
    } finally {
      store.close();
    }
    return null;
  } catch (error) {
    return messageOf(error);
  }
}

function cacheState(): { cache: string | null; cacheFault: string | null } {
  let cache: string | null = null;
  try {
    cache = cacheFolder();
    mkdirSync(cache, { recursive: true, mode: 0o700 });
    accessSync(cache, constants.W_OK);
    return { cache, cacheFault: null };
  } catch (error) {
    const cause =
      cache === null ? 'This user has no home folder for ~/.cache/tsjudge' : `Cannot write ${cache}: ${causeOf(error)}`;
    return { cache, cacheFault: `${cause}. Judging is slower without it; set TSJUDGE_CACHE to a folder.` };
  }
}

async function doctor(options: SharedOptions & { format: string }): Promise<void> {
  const output = new Output(options.output);
  const problems = new Catalogue(options.problems).all().length;
  const facts = await withPool({ ...options, jobs: 1, keepWarm: false }, (pool) => pool.run('isolation', null));
  const database = databasePath(options.db);
  const fault = databaseFault(database);
  const advice = adviceFor(facts);
  const seccomp = facts.isolation === 'namespaces' && seccompFilter() !== undefined;
  const { cache, cacheFault } = cacheState();
  if (fault) process.exitCode = EXIT.usage;
  if (options.format === 'json') {
    return output.writeJson({
      ...facts,
      seccomp,
      advice,
      nodeVersion: process.version,
      problems,
      database,
      databaseFault: fault,
      cache,
      cacheFault,
    });
  }
  const { good, wary, bad } = output.style;
  const strong = facts.isolation === 'namespaces';
  const rows = table([
    [good('✓'), 'Node', `${process.version}, ${counted(availableParallelism(), 'core')}`],
    [
      strong ? good('✓') : wary('!'),
      'Isolation',
      strong ? 'namespaces: no network, no files, no other processes' : 'process',
    ],
    ...(strong
      ? [
          [
            seccomp ? good('✓') : wary('!'),
            'Seccomp',
            seccomp ? 'no sockets, new processes, ptrace, mounts or namespaces' : `no filter on ${process.arch}`,
          ],
        ]
      : []),
    [good('✓'), 'Speed', `time limits are scaled by ${facts.slowness.toFixed(2)} for this machine`],
    [fault ? bad('✗') : good('✓'), 'Database', plainLine(fault ?? database)],
    [good('✓'), 'Problems', String(problems)],
    [cacheFault ? wary('!') : good('✓'), 'Cache', plainLine(cacheFault ?? `${cache}`)],
  ]);
  return output.writeLines([...rows, ...(strong ? [] : ['', ...indented(advice.map(plainLine))])]);
}
