import { grade } from '../core/grade';
import { using } from '../core/harness';
import { judge } from '../core/judge';
import type { ProblemRef } from '../core/problem';
import { type Answer, readingsOf } from '../formats/benchmark/readings';
import { DECLARATIONS, type Task } from '../formats/benchmark/task';
import { loadProblem } from '../formats/formats';
import { scriptHarness } from '../harnesses/script/harness';
import { DEFAULT_SEED, type Result, type Submission } from '../result';
import type { BoxSupply } from '../sandbox/box-supply';
import { MAX_SOURCE_BYTES } from '../source/read-source';
import { CompileError } from '../source/script';
import { submittedFiles } from '../source/submitted-files';
import { TypeChecker } from '../source/typecheck';

export interface SampleRequest {
  answer: Answer;
  /** A benchmark's task; or one of the catalogue's problems, with the prompt that the sample states. */
  target: { task: Task } | { problem: ProblemRef; prompt?: string; language: Task['language'] };
  typecheck: boolean;
}

export type SampleGrade = Pick<Result, 'verdict' | 'error' | 'tests'>;

/** One checker for the thread, as it takes a second to start. It runs none of what it reads. */
let checker: TypeChecker | undefined;

/** Judges a model's answer. A fault of the judge's own is thrown. */
export async function sampleTask(
  { answer, target, typecheck }: SampleRequest,
  supply: BoxSupply,
): Promise<SampleGrade> {
  if (Buffer.byteLength(answer.text) > MAX_SOURCE_BYTES)
    return refused(new CompileError(`It is over ${MAX_SOURCE_BYTES / 1024} KB.`));
  if (typecheck) checker ??= new TypeChecker(supply);
  const { readings, gradeOne } =
    'task' in target
      ? taskGrader(target.task, answer, typecheck, supply)
      : await problemGrader(target, answer, typecheck, supply);
  let first: SampleGrade | undefined;
  for (const source of readings) {
    const graded = await gradeOne(source);
    if (graded.verdict !== 'compile-error') return graded;
    first ??= graded;
  }
  return first as SampleGrade;
}

interface Grader {
  readings: string[];
  gradeOne(source: string): Promise<SampleGrade>;
}

function refused(error: unknown): SampleGrade {
  if (!(error instanceof CompileError)) throw error;
  return { verdict: 'compile-error', error: error.detail, tests: [] };
}

function submissionOf(problem: string, language: string, source: string): Submission {
  return { problem, file: `main.${language}`, author: '', source, imports: {}, entry: null, typecheck: false };
}

function taskGrader(task: Task, answer: Answer, typecheck: boolean, supply: BoxSupply): Grader {
  const harness = scriptHarness(task);
  const tests = [{ name: task.id, group: 'edge' as const, points: 1, cases: [{ limitMs: task.limitMs }] }];
  const plan = { tests, stop: 'first-failure', maxOverruns: 1, budgetMs: task.limitMs } as const;
  // The checker has no types for the packages that a prompt imports.
  const asUntyped = (line: string, names: string): string =>
    task.prompt.includes(line)
      ? `declare const ${names.replace(/[{}]|\S+ as /g, '').replaceAll(',', ': any,')}: any;`
      : line;
  supply.startAhead(harness.box);
  const gradeOne = async (source: string): Promise<SampleGrade> => {
    const files = submittedFiles({ submission: submissionOf(task.id, task.language, source) });
    const linked = await harness.link(files);
    if (typecheck && task.language === 'ts') {
      const whole = `${source.replace(/^import (.*) from .*/gm, asUntyped)}\n${task.tests}`;
      await checker?.check({ ...files, source: whole, strict: false });
    }
    const { verdict, tests } = await using(linked.open({ supply }), (runner) => grade(plan, runner));
    return { verdict, tests, error: tests[0].failure?.error ?? null };
  };
  return { readings: readingsOf(answer, task), gradeOne: (source) => gradeOne(source).catch(refused) };
}

async function problemGrader(
  { problem: ref, prompt, language }: Extract<SampleRequest['target'], { problem: unknown }>,
  answer: Answer,
  typecheck: boolean,
  supply: BoxSupply,
): Promise<Grader> {
  const problem = await loadProblem(ref);
  const { signature, starter } = problem.describe();
  const [[, entry] = []] = (signature || starter).matchAll(DECLARATIONS);
  const opening = prompt ?? (problem.style === 'call' && !signature.includes('\n') ? `${signature} {\n` : '');
  supply.startAhead(problem.harness.box);
  return {
    readings: readingsOf({ ...answer, isWhole: true }, { prompt: opening, entry: entry ?? '' }),
    async gradeOne(source) {
      const submission = { ...submissionOf(ref.id, language, source), typecheck, failFast: true };
      const { verdict, error, tests } = (
        await judge(problem, { submission }, { seed: DEFAULT_SEED }, { supply, checker })
      ).result;
      return { verdict, error, tests: tests.filter(({ failure }) => failure) };
    },
  };
}
