/**
 * The JSON output as zod schemas, from which docs/results.schema.json is made. Each is tied to its type in result.ts,
 * so neither can change alone. Loading zod takes time, so judging never imports this.
 */
import { z } from 'zod';
import {
  type FailingCase,
  FORMAT_VERSION,
  GROUPS,
  GROWTH_CLASSES,
  type Growth,
  type HotLine,
  type Json,
  type Judgement,
  type Result,
  type Score,
  type SourceError,
  STYLES,
  type TestResult,
  VERDICTS,
} from '../result';

/** A schema for every field of `T`, and for no other. */
type Fields<T> = { [Key in keyof T]-?: z.ZodType<T[Key]> };

const json: z.ZodType<Json> = z
  .custom<Json>((value) => value !== undefined)
  .meta({
    id: 'Value',
    description: 'Any JSON. What JSON lacks is tagged, as in {"$": "NaN"} and {"$": "undefined"}.',
  });
const position = z.int().min(1);
const percent = z.int().min(0).max(100);
const importedFile = z.string().nullable().describe('The imported file meant; null for the submitted file itself.');

const sourceError = z
  .object({
    message: z.string(),
    line: position.nullable(),
    column: position.nullable(),
    file: importedFile,
  } satisfies Fields<SourceError>)
  .meta({ id: 'SourceError', description: 'An error, placed in the file as submitted. Positions count from 1.' });

const label = z.string().describe("A parameter's name, `expected` or `got`.");
const drawing = z
  .discriminatedUnion('is', [
    z.object({ label, is: z.literal('tree'), levels: z.array(z.string().nullable()) }),
    z.object({ label, is: z.literal('grid'), rows: z.array(z.array(z.string())) }),
    z.object({
      ...{ label, is: z.literal('graph'), directed: z.boolean(), nodes: z.array(z.string()) },
      edges: z.array(z.object({ from: z.int(), to: z.int(), weight: z.string().optional() })),
    }),
  ])
  .meta({ id: 'Drawing', description: 'A small tree, grid or graph, with each value as its text.' });

const failingCase = z
  .object({
    args: z.array(json).nullable().describe("Null in a test's failure if over 2 KB; whole in a counterexample."),
    expected: json,
    actual: json,
    text: z
      .object({
        call: z.string(),
        expected: z.string(),
        actual: z.string().nullable(),
        onOneLine: z.string().optional().describe('A sequence of calls, on one line.'),
      })
      .describe('The same as TypeScript, shortened where long. `actual` is null where nothing was returned.'),
    message: z.string().describe('What went wrong, in one line.'),
    path: z.string().nullable().describe('Where a list or object first differs, as in `[3].name`.'),
    size: z.number(),
    error: sourceError.nullable(),
    log: z.string().describe('What the solution printed during this call.'),
    loading: z.boolean().optional().describe("It failed while the file's top-level code ran, before the case began."),
    drawings: z.array(drawing).optional(),
    detail: z.string().optional().describe("An assertion's or a validator's whole message, with its difference."),
    testLine: z
      .object({ file: z.string(), line: position })
      .optional()
      .describe('The line of a test file that failed, whose code is `text.call`.'),
  } satisfies Fields<FailingCase>)
  .meta({ id: 'FailingCase', description: 'One input on which a solution failed.' });

const testResult = z
  .object({
    name: z.string(),
    group: z.enum(GROUPS),
    verdict: z.enum([...VERDICTS, 'skipped']).describe('A skipped test was not run, and counts as failed.'),
    cpuMs: z.number().nullable().describe('The time of the case that came nearest to its limit.'),
    limitMs: z.number(),
    memoryMb: z.number().nullable(),
    cases: z.int().min(0),
    failure: failingCase.nullable(),
    points: z.number().optional().describe("The test's share of the total score of 100."),
    earned: z.number().optional().describe('How much of that share it earned.'),
    log: z.string().optional().describe("What the solution printed during a test file's test, if anything."),
    hidden: z.boolean().optional().describe('The problem hides this test: a server tells its author only the verdict.'),
  } satisfies Fields<TestResult>)
  .meta({ id: 'Test' });

const score = z
  .object({ total: percent, correctness: percent, performance: percent.nullable() } satisfies Fields<Score>)
  .meta({ id: 'Score', description: 'Percentages of the points earned, rounded down.' });

const growth = z
  .object({
    class: z.enum(GROWTH_CLASSES),
    exponent: z.number().nullable(),
    points: z.array(z.object({ size: z.number(), cpuMs: z.number() })),
    expected: z.string().describe('The growth that the problem asks for, as in `O(N log N)`.'),
    generator: z.string().describe('The generator that was worst for this solution.'),
    asExpected: z
      .boolean()
      .optional()
      .describe('Whether `class` is no worse than the expected one, if both are known.'),
    ofCalls: z
      .boolean()
      .optional()
      .describe('N is a number of calls, and the figures are those of all calls together.'),
  } satisfies Fields<Growth>)
  .meta({ id: 'Growth' });

const hotLine = z
  .object({
    line: position,
    share: z.number().min(0).max(1).describe('The part of the running time spent on this line.'),
    file: importedFile,
  } satisfies Fields<HotLine>)
  .meta({ id: 'HotLine' });

const resultFields = {
  id: z.int(),
  submissionId: z.int().describe('The same for all results of one submission.'),
  problem: z.string(),
  problemVersion: z.string().nullable(),
  style: z.enum(STYLES).optional().describe('Left out where the problem did not load, and by the first release.'),
  file: z.string(),
  author: z.string(),
  seed: z.int(),
  isolation: z.enum(['namespaces', 'process']).nullable(),
  verdict: z.enum(VERDICTS),
  score: score
    .nullable()
    .describe('Null for a judge-error, which says nothing about the solution, and for one refused under --fail-fast.'),
  tests: z.array(testResult),
  error: sourceError.nullable(),
  counterexample: failingCase.nullable().describe('The smallest failing input that was found.'),
  growth: growth.nullable(),
  hotLine: hotLine.nullable(),
  withoutLines: z
    .object({ lines: z.array(position), verdict: z.enum(VERDICTS), total: percent.nullable() })
    .optional()
    .describe('How a file that throws as it loads does without the top-level statements that throw.'),
  log: z.string().describe('Console output on the first failing case, or else on the examples; at most 64 KB.'),
  nodeVersion: z.string(),
  worker: z.string().nullable().describe('The queue worker that judged it, if one did.'),
  judgedAt: z.iso.datetime(),
  submittedAt: z.iso.datetime().optional().describe('When it was handed in. A rejudge does not change it.'),
  assignment: z.string().optional(),
  durationMs: z.int().min(0),
} satisfies Fields<Result>;

export const resultSchema = z
  .object(resultFields)
  .meta({ id: 'Result', description: 'One judging of one submission.' });

export const judgementSchema = z.object({
  result: resultSchema.omit({ id: true, submissionId: true }),
  imports: z.record(z.string(), z.string()),
  largeInputs: z.record(z.string(), z.base64()),
}) satisfies z.ZodType<Judgement>;

export const resultsSchema = z
  .object({
    formatVersion: z.literal(FORMAT_VERSION),
    results: z.array(
      resultSchema
        .partial({ tests: true })
        .meta({ id: 'ListedResult', description: 'One judging of one submission. `history` leaves out `tests`.' }),
    ),
    unjudged: z
      .array(z.object({ file: z.string(), reason: z.string(), author: z.string().optional() }))
      .optional()
      .describe('The files that were handed in and have no result. Left out where there are none.'),
  })
  .meta({ title: 'tsjudge results', description: 'What submit, report, history and rejudge print as JSON.' });

/** One of these schemas as JSON Schema 2020-12. It allows further fields, since later releases may add them. */
export function jsonSchemaOf(schema: z.ZodType): Record<string, unknown> {
  return z.toJSONSchema(schema, { io: 'input', unrepresentable: 'any' });
}
