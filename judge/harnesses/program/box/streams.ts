/** The ways in which programs reach their standard streams, beyond those that work by themselves. */
import fs from 'node:fs';
import { OUTPUT_PATH_FD } from '../protocol';

const OUTPUT_PATH = '/solution/output.txt';

/** A box has no /dev, and a socket could not be opened there anyway. So these paths stand for their descriptors. */
const DESCRIPTORS = new Map<unknown, number>([
  ...['stdin', 'stdout', 'stderr'].flatMap((name, fd) =>
    [`/dev/${name}`, `/dev/fd/${fd}`, `/proc/self/fd/${fd}`].map((path): [string, number] => [path, fd]),
  ),
  [OUTPUT_PATH, OUTPUT_PATH_FD],
]);

type Call = (...args: unknown[]) => unknown;

/** `fs/promises` takes milliseconds to load, so it is mapped only `withPromises`. */
function mapPaths(withPromises: boolean): void {
  const real = { ...(fs as unknown as Record<string, Call>) };
  const replace = (holder: object, name: string, onDescriptor: (fd: number, ...rest: unknown[]) => unknown): void => {
    const original: Call = Reflect.get(holder, name);
    const mapped: Call = (path, ...rest) =>
      DESCRIPTORS.has(path) ? onDescriptor(DESCRIPTORS.get(path) as number, ...rest) : original(path, ...rest);
    Reflect.set(holder, name, mapped);
  };
  for (const name of ['readFileSync', 'readFile', 'writeFileSync', 'writeFile', 'appendFileSync', 'appendFile'])
    replace(fs, name, real[name]);
  replace(fs, 'openSync', (fd) => fd);
  replace(fs, 'existsSync', () => true);
  replace(fs, 'statSync', real.fstatSync);
  for (const name of ['createReadStream', 'createWriteStream'])
    replace(fs, name, (fd, options) =>
      real[name]('', {
        ...(typeof options === 'string' ? { encoding: options } : Object(options)),
        fd,
        autoClose: false,
      }),
    );
  for (const name of withPromises ? ['readFile', 'writeFile', 'appendFile'] : [])
    replace(fs.promises, name, async (...args) => real[`${name}Sync`](...args));
}

/** Reads no further than it must, so that it serves an interactive problem too. Past the end it gives undefined. */
function lineReader(): () => string | undefined {
  let [pending, atEnd] = [Buffer.alloc(0), false];
  return () => {
    const parts: Buffer[] = [];
    let end = pending.indexOf(10);
    while (end < 0 && !atEnd) {
      parts.push(pending);
      const chunk = Buffer.allocUnsafe(65_536);
      pending = chunk.subarray(0, fs.readSync(0, chunk));
      atEnd = pending.length === 0;
      end = pending.indexOf(10);
    }
    const line =
      parts.length > 0
        ? Buffer.concat([...parts, pending.subarray(0, end < 0 ? undefined : end)]).toString()
        : pending.toString('utf8', 0, Math.max(0, end));
    pending = pending.subarray(end < 0 ? pending.length : end + 1);
    return end < 0 && line === '' ? undefined : line.replace(/\r$/, '');
  };
}

export function provideStandardStreams(withPromises: boolean): void {
  mapPaths(withPromises);
  Object.assign(process.env, { OUTPUT_PATH, ONLINE_JUDGE: 'true' });
  const write = (...values: unknown[]): void => void process.stdout.write(values.join(' '));
  // The shells of V8 and SpiderMonkey have these, and so Codeforces and Kattis do.
  const globals = {
    readline: lineReader(),
    print: (...values: unknown[]) => write(`${values.map(String).join(' ')}\n`),
    write,
    putstr: write,
  };
  for (const [name, value] of Object.entries(globals))
    Object.defineProperty(globalThis, name, { value, writable: true, configurable: true });
}
