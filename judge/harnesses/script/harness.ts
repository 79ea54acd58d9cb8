/** The `script` style: a benchmark's sample and its tests as one program, which passes if the tests run to their end. */
import { randomUUID } from 'node:crypto';
import type { Attempt, Harness, Runner, RunnerOptions } from '../../core/harness';
import type { PlannedCase } from '../../core/plan';
import type { SourceError, Verdict } from '../../result';
import type { BoxEvent } from '../../sandbox/box';
import { textIn } from '../../sandbox/protocol';
import { Sandbox } from '../../sandbox/sandbox';
import { builtInsFor, scriptOfPart } from '../../source/built-ins';
import { framesIn } from '../../source/positions';
import { forBox } from '../../source/wrap';
import { type Program, programOf, type ScriptTarget } from './program';
import { PACKAGES, SCRIPT_BOX, type ScriptRequest } from './protocol';

interface Finding {
  verdict: Verdict;
  message: string;
  /** The line of the tests that was running. */
  call?: string;
  error?: SourceError;
}

class ScriptRunner implements Runner {
  readonly hasRun = false;
  readonly #sandbox: Sandbox;

  constructor(
    { supply, budget }: RunnerOptions,
    private readonly program: Program,
  ) {
    this.#sandbox = new Sandbox(supply, SCRIPT_BOX, budget);
  }

  async run(item: PlannedCase): Promise<Attempt> {
    const { module, testsName, endMark, tests, shared } = this.program;
    const { box } = await this.#sandbox.open();
    const key = randomUUID();
    const builtIns = [
      ...builtInsFor([module], 'node'),
      ...PACKAGES.filter((name) => new RegExp(`['"]${name}['"/]`).test(module.code)).map(scriptOfPart),
    ];
    box.send({ key, module: forBox(module), testsName, endMark, tests, builtIns, shared } satisfies ScriptRequest);
    const event = await box.next(item.limitMs, item.limitMs);
    this.#sandbox.close();
    const { verdict, message, call = '', error = null } = this.#findingOf(event, key, item);
    const text = { call, expected: '', actual: null };
    return {
      ...{ item, verdict, loading: false, cpuMs: null, memoryMb: null, log: '' },
      ending: 'reply' in event ? 'finished' : event.ended === 'crashed' ? 'crashed' : 'killed',
      describe: () => ({
        args: null,
        expected: null,
        actual: null,
        text,
        message,
        path: null,
        size: 0,
        error,
        log: '',
      }),
    };
  }

  end(): void {
    this.#sandbox.end();
  }

  #findingOf(event: BoxEvent, key: string, { limitMs }: PlannedCase): Finding {
    if ('ended' in event) {
      if (event.ended === 'out-of-memory')
        return { verdict: 'memory-limit', message: `it needed more than ${SCRIPT_BOX.memoryMb} MB` };
      if (event.ended === 'crashed')
        return {
          verdict: 'runtime-error',
          message: `it ended before its tests had (${event.lastWords.split('\n').at(-1)})`,
        };
      return {
        verdict: 'time-limit',
        message: `it was still ${event.ended === 'idle' ? 'waiting' : 'running'} after ${limitMs / 1000} s`,
      };
    }
    const { reply } = event;
    if (reply.key !== key) return { verdict: 'runtime-error', message: "it wrote to the judge's own pipe" };
    if (reply.kind === 'passed') return { verdict: 'accepted', message: '' };
    const { module, source, sampleLines } = this.program;
    const frames = framesIn({ modules: [module] }, textIn(reply.stack, 12_000));
    const inTests = frames.find(({ line }) => (line ?? 0) > sampleLines)?.line;
    const call = inTests ? statementAt(source.split('\n'), inTests) : undefined;
    const message = textIn(reply.message, 300).split('\n')[0];
    if (reply.cause !== 'assertion') {
      const at = frames.find(({ line }) => (line ?? 0) <= sampleLines);
      return { verdict: 'runtime-error', message, call, error: at && { ...at, message } };
    }
    const compared =
      reply.expected !== undefined && `expected ${textIn(reply.expected, 300)}, got ${textIn(reply.actual, 300)}`;
    return {
      verdict: 'wrong-answer',
      message: compared ? (call ? compared : `${message}: ${compared}`) : message,
      call,
    };
  }
}

/** The code that starts on a line, up to where its brackets close. */
function statementAt(lines: string[], line: number): string {
  let text = '';
  for (const next of lines.slice(line - 1, line + 5)) {
    text += ` ${next.trim()}`;
    if (text.split('(').length <= text.split(')').length) break;
  }
  return text.trim().slice(0, 300);
}

export function scriptHarness(target: ScriptTarget): Harness {
  return {
    box: SCRIPT_BOX,
    async link({ source }) {
      const program = await programOf(source, target);
      return { script: { modules: [program.module] }, open: (options) => new ScriptRunner(options, program) };
    },
  };
}
