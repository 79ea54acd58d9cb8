import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import { type AddressInfo, createServer } from 'node:net';
import { Redis } from 'ioredis';
import type { TestContext } from 'vitest';
import { findProgram, needs } from './needs';
import { scratch } from './scratch';

/** A loopback port that was open a moment ago, and now is not. */
export async function closedPort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  await new Promise((closed) => server.close(closed));
  return port;
}

/** Starts a redis-server that saves nothing, on a free loopback port, until the test ends. */
export async function startRedis(context: TestContext, ...settings: string[]) {
  const program = findProgram('redis-server', 'valkey-server') as string;
  needs(context, program, 'redis-server');
  const port = await closedPort();
  let child: ChildProcess;

  async function start() {
    const args = ['--bind', '127.0.0.1', '--port', `${port}`, '--save', '', '--dir', scratch(), ...settings];
    child = spawn(program, args, { stdio: ['ignore', 'pipe', 'ignore'] });
    let log = '';
    await new Promise<void>((resolve, reject) => {
      child.on('exit', () => reject(new Error(`redis-server ended:\n${log}`)));
      child.stdout?.on('data', (text) => {
        log += text;
        if (/ready to accept connections/i.test(log)) resolve();
      });
    });
  }

  async function kill() {
    if (child.kill('SIGKILL')) await once(child, 'exit');
  }

  /** Runs one command, on a connection of its own. */
  async function call(command: string, ...args: string[]) {
    const client = new Redis(port, '127.0.0.1');
    return client.call(command, ...args).finally(() => client.disconnect());
  }

  await start();
  context.onTestFinished(kill);
  return { port, url: `redis://127.0.0.1:${port}`, start, kill, call };
}
