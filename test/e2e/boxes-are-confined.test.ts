import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { describe, expect, test } from 'vitest';
import { boxCommand, spawnBox } from '../../judge/sandbox/launch';
import { start, tsjudge, until } from '../support/cli';
import { fixture } from '../support/judge';
import { needs, needsNamespaces } from '../support/needs';
import { scratch } from '../support/scratch';

/** Runs a program in the place of the box's own, against a file, variable, process and listener made for it. */
async function reachedFrom(isolation, extraFlags) {
  const folder = scratch({ 'secret.txt': 'secret' });
  const bystander = spawn('sleep', ['600']);
  const listener = createServer((socket) => socket.end()).listen(0, '127.0.0.1');
  await once(listener, 'listening');
  process.env.GUARD_TEST_SECRET = 'secret';
  const program = `
    const fs = require('node:fs');
    const works = (act) => { try { act(); return true; } catch { return false; } };
    const reached = {
      read: works(() => fs.readFileSync(${JSON.stringify(join(folder, 'secret.txt'))})),
      write: works(() => fs.writeFileSync(${JSON.stringify(join(folder, 'written.txt'))}, '')),
      variable: 'GUARD_TEST_SECRET' in process.env,
      process: works(() => process.kill(${bystander.pid}, 0)),
    };
    const end = (listener) => { fs.writeSync(1, JSON.stringify({ ...reached, listener })); process.exit(); };
    try {
      require('node:net').connect(${listener.address().port}, '127.0.0.1').on('connect', () => end(true)).on('error', () => end(false));
    } catch { end(false); }`;
  try {
    const main = join(scratch({ 'main.cjs': program }), 'main.cjs');
    const box = spawnBox(boxCommand({ isolation, memoryMb: 256, main, extraFlags }), true);
    const reached = JSON.parse(await text(box.stdout));
    box.stdio[4].destroy();
    return { ...reached, written: existsSync(join(folder, 'written.txt')) };
  } finally {
    delete process.env.GUARD_TEST_SECRET;
    bystander.kill();
    listener.close();
  }
}

describe('code that runs as the box process', () => {
  const FILES_ALLOWED = ['--allow-fs-read=/', '--allow-fs-write=/'];

  test('reaches nothing under namespaces, even with the permission model opened', async (context) => {
    needsNamespaces(context);
    expect(await reachedFrom('namespaces', FILES_ALLOWED)).toEqual({
      read: false,
      write: false,
      written: false,
      variable: false,
      process: false,
      listener: false,
    });
  });

  test('does reach them without namespaces, which shows that the probes work', async () => {
    expect(await reachedFrom('process', FILES_ALLOWED)).toMatchObject({
      read: true,
      written: true,
      process: true,
      listener: true,
    });
  });

  test('reaches no file and no variable under process isolation', async () => {
    expect(await reachedFrom('process', [])).toMatchObject({ read: false, written: false, variable: false });
  });
});

function statOf(pid) {
  try {
    const stat = readFileSync(`/proc/${pid}/stat`, 'latin1');
    const fields = stat.slice(stat.lastIndexOf(')') + 2).split(' ');
    return {
      pid: Number(pid),
      alive: fields[0] !== 'Z',
      parent: Number(fields[1]),
      group: Number(fields[2]),
      ticks: Number(fields[11]),
    };
  } catch {
    return { pid: Number(pid), alive: false, parent: 0, ticks: 0 };
  }
}

function descendantsOf(pid, all = readdirSync('/proc').filter(Number).map(statOf)) {
  return all.filter(({ parent }) => parent === pid).flatMap((child) => [child, ...descendantsOf(child.pid, all)]);
}

describe.each(['namespaces', 'process'])('under %s isolation', (isolation) => {
  test.for(['SIGINT', 'SIGKILL'])('a busy box does not outlive a judge that gets %s', async (signal, context) => {
    needs(context, existsSync('/proc/self/stat'), '/proc');
    if (isolation === 'namespaces') needsNamespaces(context);
    const { child, ended } = start([
      'submit',
      fixture('missing-integer/time-limit/endless-built-in.js'),
      '--isolation',
      isolation,
    ]);
    const family = await until(() => {
      const found = descendantsOf(child.pid);
      return found.some(({ ticks }) => ticks > 60) && found;
    });
    child.kill(signal);
    expect((await ended).status).not.toBe(0);
    await expect.poll(() => family.filter(({ pid }) => statOf(pid).alive), { timeout: 20_000 }).toEqual([]);
  });
});

describe('without bubblewrap', () => {
  const env = { PATH: scratch(), TSJUDGE_ISOLATION: 'auto' };

  test('the judge still runs, and records the weaker isolation', async () => {
    const { stdout } = await tsjudge(['submit', fixture('fish/accepted/stack.ts'), '--format', 'json'], { env });
    expect(JSON.parse(stdout).results[0]).toMatchObject({ verdict: 'accepted', isolation: 'process' });
  });

  test('doctor says how to get the stronger', async () => {
    const { stdout } = await tsjudge(['doctor'], { env });
    expect(stdout).toMatch(/Isolation +process/);
    expect(stdout).toMatch(/bubblewrap|Linux/);
  });

  test('insisting on namespaces is a fault, not a quiet fallback', async () => {
    const { status } = await tsjudge(['submit', fixture('fish/accepted/stack.ts'), '--isolation', 'namespaces'], {
      env,
    });
    expect(status).toBe(3);
  });
});

test('a box that is still starting does not outlive its judge', async (context) => {
  needsNamespaces(context);
  const main = join(scratch({ 'main.cjs': '' }), 'main.cjs');
  const box = spawnBox(boxCommand({ isolation: 'namespaces', memoryMb: 256, main }));
  for (const pipe of box.stdio) pipe?.destroy();
  await once(box, 'exit');
  const left = () =>
    readdirSync('/proc')
      .filter(Number)
      .map(statOf)
      .filter(({ alive, group }) => alive && group === box.pid);
  await expect.poll(left, { timeout: 10_000 }).toEqual([]);
});
