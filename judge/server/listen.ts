import { once } from 'node:events';
import { createServer } from 'node:http';
import { type AddressInfo, isIPv6 } from 'node:net';
import { getRequestListener } from '@hono/node-server';
import { causeOf, codeOf, UsageError } from '../errors';
import { createApp } from './app';
import { Coursework } from './coursework';
import type { Site } from './site';

export interface Listening {
  url: string;
  /** Ends all connections, live streams among them. */
  close(): void;
}

const CAUSES: Record<string, string> = {
  EADDRINUSE: 'the port is in use. Choose another with --port',
  EADDRNOTAVAIL: 'this machine has no such address',
  ENOTFOUND: 'no such host',
};

export async function listen(site: Site, host: string, port: number): Promise<Listening> {
  const coursework = new Coursework(site);
  await coursework.open();
  const server = createServer(getRequestListener(createApp(site, coursework).fetch));
  const address = isIPv6(host) ? `[${host}]` : host;
  try {
    await once(server.listen({ host, port, backlog: 2048 }), 'listening');
  } catch (error) {
    coursework.close();
    throw new UsageError(`Cannot listen on ${address}:${port}: ${CAUSES[codeOf(error)] ?? causeOf(error)}.`);
  }
  return {
    url: `http://${address}:${(server.address() as AddressInfo).port}`,
    close() {
      coursework.close();
      server.close().closeAllConnections();
    },
  };
}
