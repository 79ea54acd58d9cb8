/** Scratch code at the top level often throws, beside a function that is right. */

import { grade } from '../core/grade';
import { using } from '../core/harness';
import type { Graded } from '../core/judge';
import type { WithoutLines } from '../result';
import { Budget } from '../sandbox/budget';
import { CompileError } from '../source/script';
import { parseSource } from '../source/syntax-tree';

const MAX_STATEMENTS = 12;

/** Blanks the statement that starts on or holds this line, unless the solution could need it. */
function withoutStatement(source: string, line: number): { source: string; line: number } | undefined {
  const statement = parseSource(source).body.findLast(
    ({ loc }) => loc && loc.start.line <= line && line <= loc.end.line,
  );
  if (!statement?.loc || /^(Function|Class|Export|Import)/.test(statement.type)) return undefined;
  const [start, end] = [statement.start ?? 0, statement.end ?? 0];
  return {
    source: `${source.slice(0, start)};${source.slice(start + 1, end).replace(/./g, ' ')}${source.slice(end)}`,
    line: statement.loc.start.line,
  };
}

/** Takes out the top-level statements that throw, one by one, and grades what is left once it loads. */
export async function withoutThrowingLines({
  problem,
  plan,
  files,
  grade: first,
  supply,
}: Graded): Promise<WithoutLines | undefined> {
  const lines: number[] = [];
  const budget = new Budget(plan.budgetMs);
  let [{ source }, graded] = [files, first];
  try {
    while (graded.failures[0]?.attempt.loading) {
      const cut = withoutStatement(source, graded.failures[0].attempt.loadingLine ?? 0);
      if (!cut || lines.push(cut.line) > MAX_STATEMENTS) return undefined;
      source = cut.source;
      graded = await using((await problem.harness.link({ ...files, source })).open({ supply, budget }), (runner) =>
        grade(plan, runner, { budget }),
      );
    }
  } catch (error) {
    if (error instanceof CompileError) return undefined;
    throw error;
  }
  return { lines: [...new Set(lines)], verdict: graded.verdict, total: graded.score?.total ?? null };
}
