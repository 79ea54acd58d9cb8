import { spawn } from 'node:child_process';
import xterm from '@xterm/headless';
import { onTestFinished } from 'vitest';
import { BIN, until } from './cli';
import { findProgram, needs } from './needs';
import { scratch } from './scratch';

const quoted = (word) => `'${word.replaceAll("'", "'\\''")}'`;

/** Starts the command in a real pseudo-terminal, and gives what a terminal of that size shows. */
export function inTerminal(context, args, { cwd = scratch(), cols = 80, rows = 24 } = {}) {
  needs(context, process.platform === 'linux' && findProgram('script'), "util-linux's script");
  const terminal = new xterm.Terminal({ cols, rows, allowProposedApi: true });
  const command = `stty cols ${cols} rows ${rows}; exec ${[process.execPath, BIN, ...args].map(quoted).join(' ')}`;
  const env = { ...process.env, TERM: 'xterm', SHELL: '/bin/sh', NO_COLOR: '' };
  const child = spawn('script', ['--quiet', '--flush', '--return', '--command', command, '/dev/null'], { cwd, env });
  onTestFinished(() => void child.kill());
  let written = '';
  child.stdout.setEncoding('utf8').on('data', (text) => {
    written += text;
    terminal.write(text);
  });
  const all = () => Array.from({ length: terminal.buffer.active.length }, (_, i) => terminal.buffer.active.getLine(i));
  const text = (lines) =>
    lines
      .map((line) => line.translateToString(true))
      .join('\n')
      .trimEnd();
  const screen = () => text(all().slice(-rows));
  return {
    screen,
    /** All that was sent to the terminal, also what has been drawn over since. */
    written: () => written,
    whole: () => text(all()),
    hasWrapped: () => all().some((line) => line.isWrapped),
    type: (keys) => child.stdin.write(keys),
    shows: (pattern) => until(() => pattern.test(screen())),
    ended: new Promise((resolve) => child.on('close', (status) => terminal.write('', () => resolve(status)))),
  };
}
