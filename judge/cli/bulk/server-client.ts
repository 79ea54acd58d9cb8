/** The HTTP API, from the client's side. Every failure is one line that names the server. */
import { setMaxListeners } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import type * as z from 'zod';
import { codeOf, JudgeError, messageOf, UsageError } from '../../errors';
import { warn } from '../output';

/** How long a server may take to begin its answer. */
const ANSWER_LIMIT_MS = 30_000;
const MAX_WAIT_SECONDS = 60;

const CAUSES: Record<string, string> = {
  ECONNREFUSED: 'nothing listens there',
  ENOTFOUND: 'no such host',
  ECONNRESET: 'it closed the connection',
  UND_ERR_SOCKET: 'it closed the connection',
  UND_ERR_CONNECT_TIMEOUT: 'it does not answer',
};

/** The server gave no answer, or a proxy answered that it is down. */
export class Unreachable extends UsageError {}

/** The server understood the request, and will not do it. */
export class Refused extends UsageError {
  constructor(
    readonly status: number,
    readonly reason: string,
    url: string,
  ) {
    super(`${url} refused: ${reason}`);
  }
}

function baseOf(address: string): string {
  const url = URL.canParse(address) ? new URL(address) : undefined;
  // The address is not quoted, as it may hold a password.
  if (!url || !/^https?:$/.test(url.protocol) || url.username || url.password || url.search || url.hash)
    throw new UsageError('The --server must be an address such as http://127.0.0.1:8080, with no password or query.');
  return url.href.replace(/\/+$/, '');
}

export class ServerClient {
  readonly url: string;
  readonly #stop = new AbortController();
  #toldOfWaiting = false;

  constructor(
    address: string,
    private readonly token?: string,
  ) {
    this.url = baseOf(address);
    // Every file under way may be pausing.
    setMaxListeners(0, this.#stop.signal);
    if (token !== undefined && !/^[!-~]+$/.test(token))
      throw new UsageError('That cannot be a token: it is empty, or holds a space or an unusual character.');
  }

  /** A GET, or a POST of `body`. The answer is checked, and given as it came, with any fields of a newer release. */
  async json<Schema extends z.ZodType>(path: string, schema: Schema, body?: object): Promise<z.output<Schema>> {
    const response = await this.#request(path, body);
    return this.read(await response.text().catch((error) => this.#lost(error)), schema);
  }

  read<Schema extends z.ZodType>(text: string, schema: Schema): z.output<Schema> {
    const value = parsed(text);
    if (!schema.safeParse(value).success) throw this.#foreign('an answer of another form');
    return value as z.output<Schema>;
  }

  /** The server-sent events at `path`. Each is an `event` line and a `data` line; a heartbeat has neither. */
  async *events(path: string): AsyncIterable<{ name: string; data: string }> {
    const { body } = await this.#request(path);
    let rest = '';
    try {
      for await (const text of body?.pipeThrough(new TextDecoderStream()) ?? []) {
        const blocks = (rest + text).split('\n\n');
        rest = blocks.pop() ?? '';
        for (const block of blocks) {
          // Not `.`, which stops at U+2028, and JSON may hold that.
          const [, name, data] = /^event: (\w+)\ndata: ([^\n]*)/.exec(block) ?? [];
          if (name) yield { name, data };
        }
      }
    } catch (error) {
      this.#lost(error);
    }
  }

  pause(ms: number): Promise<void> {
    return sleep(ms, undefined, { signal: this.#stop.signal });
  }

  close(): void {
    this.#stop.abort();
  }

  /** A request that got 429 was not carried out, so even a POST can be sent again. */
  async #request(path: string, body?: object): Promise<Response> {
    for (;;) {
      const response = await this.#send(path, body);
      if (response.ok) return response;
      const { error } = Object(parsed(await response.text().catch(() => '')));
      if (response.status !== 429) throw this.#failure(response, typeof error === 'string' ? error : undefined);
      if (!this.#toldOfWaiting) warn(`Waiting, as ${this.url} asks. ${error ?? ''}`.trim());
      this.#toldOfWaiting = true;
      const seconds = Number(response.headers.get('Retry-After'));
      await this.pause(1000 * (seconds > 0 ? Math.min(seconds, MAX_WAIT_SECONDS) : 1));
    }
  }

  async #send(path: string, body?: object): Promise<Response> {
    const late = new AbortController();
    const timer = setTimeout(() => late.abort(new Error('it does not answer')), ANSWER_LIMIT_MS);
    try {
      return await fetch(this.url + path, {
        headers: { 'Content-Type': 'application/json', ...(this.token && { Authorization: `Bearer ${this.token}` }) },
        ...(body && { method: 'POST', body: JSON.stringify(body) }),
        // Neither the token nor anyone's source goes to an address that the user did not give.
        redirect: 'manual',
        signal: AbortSignal.any([this.#stop.signal, late.signal]),
      });
    } catch (error) {
      return this.#lost(error);
    } finally {
      clearTimeout(timer);
    }
  }

  #lost(error: unknown): never {
    this.#stop.signal.throwIfAborted();
    const cause = (error as Error).cause ?? error;
    throw new Unreachable(`Cannot reach ${this.url}: ${CAUSES[codeOf(cause)] ?? messageOf(cause)}.`);
  }

  #failure({ status, headers }: Response, reason: string | undefined): Error {
    if (status === 401) {
      const cause = this.token ? 'does not know that token, or has revoked it' : 'needs a token';
      return new UsageError(`${this.url} ${cause}. Give yours in TSJUDGE_TOKEN, or with --token.`);
    }
    if (reason !== undefined)
      return status >= 500 ? new JudgeError(`${this.url} failed: ${reason}`) : new Refused(status, reason, this.url);
    if (status === 413) return new Refused(status, 'The request is too large.', this.url);
    if (status >= 500) return new Unreachable(`Cannot reach ${this.url}: it answers with status ${status}.`);
    return this.#foreign(headers.has('Location') ? `a redirect to ${headers.get('Location')}` : `status ${status}`);
  }

  #foreign(what: string): Error {
    return new UsageError(`${this.url} does not answer as a tsjudge server does: it gave ${what}.`);
  }
}

function parsed(json: string): unknown {
  try {
    return JSON.parse(json);
  } catch {
    return undefined;
  }
}
