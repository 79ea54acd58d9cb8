import { Redis, type RedisOptions } from 'ioredis';
import { codeOf, messageOf, UsageError } from '../../errors';

const CONNECT_TIMEOUT_MS = 10_000;

const NETWORK_CAUSES: Record<string, string> = {
  ECONNREFUSED: 'nothing listens there',
  ENOTFOUND: 'no such host',
  EAI_AGAIN: 'its name cannot be looked up',
  ETIMEDOUT: 'it does not answer',
  EHOSTUNREACH: 'there is no route to it',
  ENETUNREACH: 'there is no route to it',
  ECONNRESET: 'it closed the connection',
};

/** Where a Redis is. Only `name` and `explain` are fit to print: the address may hold a password. */
export class RedisAddress {
  readonly name: string;
  readonly #options: Pick<RedisOptions, 'host' | 'port' | 'db' | 'username' | 'password' | 'tls'>;

  constructor(text: string) {
    try {
      const url = new URL(text);
      // A bare `/`, `?` or `#` in a password moves a part of it into the host or the path, where it would be printed.
      if (!/^rediss?:$/.test(url.protocol) || !url.hostname || !/^\/?\d*$/.test(url.pathname) || url.search || url.hash)
        throw new Error();
      const port = Number(url.port || 6379);
      const host = url.hostname.replace(/^\[|\]$/g, '');
      this.name = `${url.protocol}//${url.hostname}:${port}${url.pathname.replace(/\/$/, '')}`;
      this.#options = {
        host,
        port,
        db: Number(url.pathname.slice(1)),
        username: decodeURIComponent(url.username) || undefined,
        password: decodeURIComponent(url.password) || process.env.TSJUDGE_REDIS_PASSWORD || undefined,
        tls: url.protocol === 'rediss:' ? { servername: /^[\d.]+$|:/.test(host) ? undefined : host } : undefined,
      };
    } catch {
      throw new UsageError(
        '--queue must look like redis://[user:password@]host[:port][/database], or rediss:// for TLS. Percent-encode any / ? # % in the password.',
      );
    }
  }

  /** An error of Redis or of the way there, in plain words. */
  explain(error: unknown): string {
    const message = NETWORK_CAUSES[codeOf(error)] ?? messageOf(error).split('\n')[0];
    if (/^WRONGPASS|invalid password/.test(message)) return 'it refused the user name or password';
    if (/^NOAUTH/.test(message)) return 'it needs a password, in the address or in TSJUDGE_REDIS_PASSWORD';
    if (Object.values(NETWORK_CAUSES).includes(message)) return message;
    const { password } = this.#options;
    return (password ? message.replaceAll(password, '***') : message).replace(/\.$/, '');
  }

  /** Connects, or throws a `UsageError`. A connection that is lost later is made again, for as long as it takes. */
  async connect(options: Omit<RedisOptions, 'replyMapping'>): Promise<Redis> {
    const redis = new Redis({ ...this.#options, ...options, lazyConnect: true, connectTimeout: CONNECT_TIMEOUT_MS });
    let timer: NodeJS.Timeout | undefined;
    try {
      await new Promise((resolve, reject) => {
        // The event has the cause, and the rejection only "Connection is closed". The listener stays, as ioredis prints
        // errors that nobody listens to.
        redis.on('error', reject);
        timer = setTimeout(() => reject({ code: 'ETIMEDOUT' }), CONNECT_TIMEOUT_MS);
        redis.connect().then(resolve, reject);
      });
      return redis;
    } catch (error) {
      redis.disconnect();
      throw new UsageError(`Cannot reach Redis at ${this.name}: ${this.explain(error)}.`);
    } finally {
      clearTimeout(timer);
    }
  }
}
