/** What clients may send. The OpenAPI document is made from these same schemas. */
import type { Context } from 'hono';
import * as z from 'zod';
import { tooLarge } from '../platform/text-file';
import { VERDICTS } from '../result';
import { MAX_SOURCE_BYTES } from '../source/read-source';
import { Refusal } from './refusal';

/** Room for the largest source with its imports, escaped as JSON. */
export const MAX_BODY_BYTES = 1024 * 1024;

const name = (maxLength: number): z.ZodString =>
  z
    .string()
    .min(1)
    .max(maxLength)
    .refine((text) => !/\p{Cc}/u.test(text), 'it holds a control character');

const solution = {
  problem: name(200).describe("The problem's id."),
  source: z.string().describe(`TypeScript or JavaScript, up to ${MAX_SOURCE_BYTES / 1024} KB.`),
};

export const SubmissionRequest = z.object({
  ...solution,
  file: name(1000).optional().describe('The name that reports give the source; solution.ts unless given.'),
  author: name(200).optional().describe("Whose work it is. A token that is not an admin's overrides it."),
  imports: z
    .record(name(1000), z.string())
    .optional()
    .describe("The files that the source imports, by their path from the source's folder."),
  assignment: name(200)
    .optional()
    .describe("The assignment that it is for. Unless given, it is the author's running one that has the problem."),
  entry: name(200).optional().describe('The function or class to call.'),
  typecheck: z.boolean().optional().describe('Makes a type error a compile-error.'),
  failFast: z
    .boolean()
    .optional()
    .describe('Stops at the first failing test. A solution that fails then has no score.'),
  runSkipped: z.boolean().optional().describe("Runs a test file's .skip tests too."),
  diagnose: z.boolean().optional().describe('False skips the smallest failing input, the growth and the hot line.'),
  seed: z.int().optional().describe('The seed of the generated cases. With tokens or hidden tests, for admins only.'),
});

/** A trial run: on `args`, which is JSON text, or else on the examples. */
export const RunRequest = z.object({ ...solution, file: name(1000).optional(), args: z.string().optional() });

export const DraftRequest = z.object({ ...solution, file: name(1000) });

const moment = z.union([z.iso.date(), z.iso.datetime({ offset: true })], 'it must be a date, or an ISO 8601 time');
const DAY_MS = 24 * 60 * 60 * 1000;

export const HistoryQuery = z.object({
  problem: name(200).optional(),
  author: name(200).optional(),
  verdict: z.enum(VERDICTS).optional(),
  since: moment
    .transform((text) => new Date(text).toISOString())
    .optional()
    .describe('The first day or moment to include. Days are in UTC.'),
  until: moment
    .transform((text) => new Date(Date.parse(text) + (text.includes('T') ? 0 : DAY_MS - 1)).toISOString())
    .optional()
    .describe('The last day to include, or the first moment to leave out.'),
  before: z.coerce.number().int().positive().optional().describe('The `next` of the page before.'),
  limit: z.coerce.number().int().min(1).max(200).default(50),
});

function checked<Schema extends z.ZodType>(schema: Schema, value: unknown): z.output<Schema> {
  const parsed = schema.safeParse(value);
  if (parsed.success) return parsed.data;
  const [{ path, message }] = parsed.error.issues;
  const cause = message.replace(/^Invalid \w+: /, '').replace(/^expected (\w+), received undefined$/, 'it is missing');
  throw new Refusal(400, `Bad ${path.length > 0 ? `"${path.join('.').slice(0, 100)}"` : 'body'}: ${cause}.`);
}

/** A JSON body that holds a solution. */
export async function solutionIn<Schema extends z.ZodType<{ source: string; imports?: Record<string, string> }>>(
  { req }: Context,
  schema: Schema,
): Promise<z.output<Schema>> {
  const json = await req.json().catch(() => {
    throw new Refusal(400, 'The body is not JSON.');
  });
  const body = checked(schema, json);
  for (const source of [body.source, ...Object.values(body.imports ?? {})]) {
    const bytes = Buffer.byteLength(source);
    if (bytes > MAX_SOURCE_BYTES)
      throw new Refusal(413, `Cannot take the source: ${tooLarge(bytes, MAX_SOURCE_BYTES)}.`);
  }
  return body;
}

/** A form sends its empty fields too, which mean no filter. */
export function historyQueryIn({ req }: Context): z.output<typeof HistoryQuery> {
  return checked(HistoryQuery, Object.fromEntries(Object.entries(req.query()).filter(([, value]) => value !== '')));
}

export function idFrom(id: string): number {
  if (!/^\d{1,15}$/.test(id)) throw new Refusal(404, 'An id is a whole number.');
  return Number(id);
}
