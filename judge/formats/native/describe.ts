import { existsSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import type { ProblemDescription, SourceFile } from '../../core/problem';
import { encode } from '../../values/codec';
import { literal } from '../../values/literal';
import { problemText } from '../problem-text';
import { answerWords } from './answer-check';

import type { Problem } from './problem';

export function describeProblem(problem: Problem): ProblemDescription {
  const { id, title, topic, difficulty, version, calling } = problem;
  const constraints = [
    ...problem.params.flatMap(({ name, kind }) => kind.describe(name)),
    ...Object.keys(problem.rules),
    ...answerWords(problem.returns),
    ...(problem.checking ? [problem.checking] : []),
  ];
  const complexity = problem.scoresPerformance ? problem.complexity : null;
  const examples = problem.examples.map(({ args, result }) => {
    const { call, onOneLine } = calling.text(args, { results: result, plain: true });
    // A call of several lines has its results beside them.
    return { args: JSON.parse(encode(args)), call, result: onOneLine === undefined ? literal(result) : null };
  });
  const notes = [`${title}. The statement: tsjudge show ${id}`, '', ...constraints.map((line) => `- ${line}`)];
  if (complexity) notes.push(`- expected time: ${complexity}`);
  const comment = notes.map((line) => `// ${line}`.trimEnd()).join('\n');
  return {
    id,
    style: calling.style,
    title,
    topic,
    difficulty,
    version,
    statement: problemText(join(problem.folder, 'statement.md')).trim(),
    signature: problem.declaration(() => ';').replace(/;$/, ''),
    parameters: problem.params.map(({ name }) => name),
    constraints,
    complexity,
    memoryMb: problem.limits.memoryMb,
    examples,
    starter: `${[comment, ...problem.declarations, problem.declaration(unwrittenBody).replace(/^(?=function |class )/gm, 'export ')].join('\n\n')}\n`,
    starterFile: `${id}.ts`,
  };
}

function unwrittenBody(indent: string): string {
  return ` {\n${indent}  throw new Error('Not written yet');\n${indent}}`;
}

/** The reference solution, then the shared algorithms that it imports. */
export function referenceFiles({ folder }: Problem): SourceFile[] {
  const paths = new Set([join(folder, 'reference.ts')]);
  const files: SourceFile[] = [];
  for (const path of paths) {
    const source = problemText(path);
    files.push({ name: basename(path), source });
    for (const [, specifier] of source.matchAll(/^import (?!type )[^;]*? from '(\.[^']*)'/gm)) {
      const imported = resolve(dirname(path), `${specifier}.ts`);
      if (existsSync(imported)) paths.add(imported);
    }
  }
  return files;
}
