/** One file from a sample and a benchmark's tests, so that neither a clash of names nor an early end can pass for success. */
import { randomUUID } from 'node:crypto';
import { compile, engineFault } from '../../source/compile';
import type { ScriptModule } from '../../source/script';
import type { ScriptRequest } from './protocol';

export interface ScriptTarget {
  language: 'ts' | 'js';
  tests: string;
}

export interface Program extends Pick<ScriptRequest, 'testsName' | 'endMark' | 'tests' | 'shared'> {
  module: ScriptModule;
  source: string;
  /** The last line of the sample. The tests follow it. */
  sampleLines: number;
}

const MODULE_SYNTAX = /^\s*(import\s+[\w{*"']|export\s)/m;

/** The tests as the body of a function, with the known faults of the benchmarks put right. */
function asBody(tests: string): string {
  const body = tests
    .replace(/^declare var require\b.*/m, '')
    .replace(/^import (?:\* as )?([\w$]+) from (['"][^'"]+['"]);?/gm, 'const $1 = require($2);')
    .replace(
      /^import (\{[^}]*\}) from (['"][^'"]+['"]);?/gm,
      (_, names, from) => `const ${names.replaceAll(' as ', ': ')} = require(${from});`,
    )
    // mxeval's message names a variable that may not exist.
    .replace(/(throw 'Error at \w+ assert statement)\. Value = ' \+ JSON\.stringify\(x\)/g, "$1'");
  // Some of HumanEval-X's tests are declared and never called.
  const uncalled = Array.from(
    body.matchAll(/^(?:const (test\w*) = \(\)|function (test\w*)\(\))/gm),
    (found) => found[1] ?? found[2],
  ).filter((name) => body.split(new RegExp(`\\b${name}\\b`)).length === 2);
  return [body, ...uncalled.map((name) => `;${name}();`)].join('\n');
}

/** Throws a `CompileError`. */
export async function programOf(sample: string, target: ScriptTarget): Promise<Program> {
  const [testsName, endMark] = [`_${randomUUID().replaceAll('-', '')}`, randomUUID()];
  const tests = asBody(target.tests);
  const source = `${sample}\n;globalThis.${testsName} = function (require, console, JSON, Math) {\n${tests}\n;return '${endMark}'; };`;
  const loads = tests.matchAll(
    /^(?:const|let|var) ([\w$]+) = require\(['"]((?:node:)?assert|lodash)['"]\)\s*(?:;|$)/gm,
  );
  return {
    ...{ testsName, endMark, tests, source },
    module: await moduleOf(source, target, MODULE_SYNTAX.test(sample)),
    shared: Object.fromEntries(Array.from(loads, ([, name, specifier]) => [name, specifier])),
    sampleLines: sample.split('\n').length,
  };
}

/** JavaScript must be JavaScript here, though `submit` lets types pass in any file. */
async function moduleOf(source: string, { language, tests }: ScriptTarget, isModule: boolean): Promise<ScriptModule> {
  if (language === 'js') {
    const plain = { file: null, code: source, map: null, awaits: false, imports: {} };
    const fault = engineFault(plain);
    if (!fault) return plain;
    if (!isModule) throw fault;
  }
  const { modules } = await compile({
    file: `main.${language}`,
    source,
    read: () => undefined,
    provided: (name) => name,
  });
  return { ...modules[0], strict: modules[0].strict || isModule || MODULE_SYNTAX.test(tests) };
}
