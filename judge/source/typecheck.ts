import { dirname } from 'node:path';
import { JudgeError } from '../errors';
import { requireLibrary } from '../platform/require';
import type { BoxSupply } from '../sandbox/box-supply';
import { amountIn } from '../sandbox/protocol';
import { Sandbox } from '../sandbox/sandbox';
import { CompileError } from './script';
import type { TypecheckRequest, TypeFault } from './typecheck-main';

const LIMIT_MS = 10_000;
const MEMORY_MB = 1024;

/** Finds type errors, in a box: types can compute for ever. One checker may serve many sources, as it runs none. */
export class TypeChecker {
  readonly #libraries = dirname(requireLibrary.resolve('typescript'));
  readonly #sandbox: Sandbox;

  constructor(supply: BoxSupply) {
    this.#sandbox = new Sandbox(supply, { program: 'typecheck', memoryMb: MEMORY_MB, readable: [this.#libraries] });
  }

  /** Throws TypeScript's own errors as a `CompileError`. */
  async check({ file, source, imports, strict }: Omit<TypecheckRequest, 'libraries'>): Promise<void> {
    const { box } = await this.#sandbox.open();
    box.send({ file, source, imports, strict, libraries: this.#libraries } satisfies TypecheckRequest);
    const event = await box.next(LIMIT_MS);
    if ('ended' in event) {
      if (event.ended === 'crashed')
        throw new JudgeError(`The type checker failed: ${/.*Error.*/.exec(event.lastWords)?.[0] ?? event.lastWords}`);
      throw new CompileError(`Type checking did not finish within ${LIMIT_MS / 1000} s and 1 GB.`);
    }
    const [first, ...others]: TypeFault[] = JSON.parse(event.value);
    if (!first) return;
    const place = ({ file, at }: TypeFault): string =>
      at ? `${file ?? 'line'}${file ? ':' : ' '}${at.line}:${at.column + 1}: ` : '';
    const more = amountIn(event.reply.count) - others.length - 1;
    const lines = [
      first.message,
      ...others.map((fault) => place(fault) + fault.message),
      ...(more > 0 ? [`and ${more} more`] : []),
    ];
    throw new CompileError(lines.join('\n'), first.at, first.file);
  }

  end(): void {
    this.#sandbox.end();
  }
}
