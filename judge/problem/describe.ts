import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { causeOf, JudgeError } from '../errors';
import type { Json } from '../result';
import { encode } from '../values/codec';
import { literal } from '../values/literal';
import { callText } from './call-text';
import type { Method, Params } from './define';
import type { Problem } from './problem';

/** All that someone about to solve a problem may see. */
export interface ProblemDescription {
  id: string;
  title: string;
  topic: string;
  version: string;
  /** Markdown. */
  statement: string;
  signature: string;
  constraints: string[];
  /** The expected growth of the running time, where performance is scored. */
  complexity: string | null;
  memoryMb: number;
  /** `call` is TypeScript; for a class it shows each result beside its call, and `result` is null. */
  examples: { args: Json[]; call: string; result: string | null }[];
  /** A file to begin from. */
  starter: string;
}

export function describeProblem(problem: Problem): ProblemDescription {
  const { id, title, topic, version, classShape } = problem;
  const constraints = [
    ...problem.params.flatMap(({ name, kind }) => kind.describe(name)),
    ...Object.keys(problem.rules),
    ...(problem.checking ? [problem.checking] : []),
  ];
  const complexity = problem.scoresPerformance ? problem.complexity : null;
  const examples = problem.examples.map(({ args, result }) => ({
    args: JSON.parse(encode(args)),
    call: callText(problem, args, { results: result }),
    result: classShape ? null : literal(result),
  }));
  const notes = [`${title}. The statement: tsjudge show ${id}`, '', ...constraints.map((line) => `- ${line}`)];
  if (complexity) notes.push(`- expected time: ${complexity}`);
  const comment = notes.map((line) => `// ${line}`.trimEnd()).join('\n');
  return {
    id,
    title,
    topic,
    version,
    statement: readStatement(problem),
    signature: declaration(problem, () => ';').replace(/;$/, ''),
    constraints,
    complexity,
    memoryMb: problem.limits.memoryMb,
    examples,
    starter: `${comment}\n\nexport ${declaration(problem, unwrittenBody)}\n`,
  };
}

function readStatement({ folder }: Problem): string {
  const path = join(folder, 'statement.md');
  try {
    return readFileSync(path, 'utf8').trim();
  } catch (error) {
    throw new JudgeError(`${path}: ${causeOf(error)}`);
  }
}

function unwrittenBody(indent: string): string {
  return ` {\n${indent}  throw new Error('Not written yet');\n${indent}}`;
}

function paramsText(params: Params = {}): string {
  return Object.entries(params)
    .map(([name, kind]) => `${name}: ${kind.type}`)
    .join(', ');
}

function declaration({ classShape, params, returns }: Problem, body: (indent: string) => string): string {
  if (!classShape) {
    const named = Object.fromEntries(params.map(({ name, kind }) => [name, kind]));
    return `function solution(${paramsText(named)}): ${returns.type}${body('')}`;
  }
  const method = ([name, { params, returns }]: [string, Method]): string =>
    `${name}(${paramsText(params)}): ${returns?.type ?? 'void'}`;
  const members = Object.entries(classShape.methods).map(method);
  if (Object.keys(classShape.params).length > 0) members.unshift(`constructor(${paramsText(classShape.params)})`);
  const gap = body('').includes('\n') ? '\n\n' : '\n';
  return `class ${classShape.name} {\n${members.map((member) => `  ${member}${body('  ')}`).join(gap)}\n}`;
}
