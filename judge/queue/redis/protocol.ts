/**
 * What passes between a server and its workers. Jobs and their judgements go through BullMQ, which keeps them. News
 * goes over a channel, which keeps nothing: news that is lost may delay a result, and never loses one.
 */
import type { Redis } from 'ioredis';
import { z } from 'zod';
import { resultSchema } from '../../report/result-schema';
import type { Submission } from '../../result';

export const PREFIX = 'tsjudge';
export const QUEUE_NAME = 'submissions';

/** Redis keeps the keys of its databases apart, but not their channels. */
export function newsChannel({ options }: Redis): string {
  return `${PREFIX}:news:${options.db ?? 0}`;
}

/** How long Redis keeps a job that no server comes back for. A server that comes later queues it again. */
export const ABANDONED_MS = 24 * 3600 * 1000;

const submissionSchema: z.ZodType<Submission> = z.object({
  problem: z.string(),
  file: z.string(),
  author: z.string(),
  source: z.string(),
  imports: z.record(z.string(), z.string()),
  entry: z.string().nullable(),
  typecheck: z.boolean(),
  failFast: z.boolean().optional(),
  runSkipped: z.boolean().optional(),
  limits: z.object({ version: z.string(), ms: z.array(z.union([z.number(), z.array(z.number())])) }).optional(),
});

export const jobSchema = z.object({
  submissionId: z.int(),
  submission: submissionSchema,
  problemVersion: z.string(),
  seed: z.int(),
  diagnose: z.boolean(),
});
export type JobData = z.infer<typeof jobSchema>;

const ticket = z.string();
/** Tells one run of a worker from every other, whatever they are named. */
const workerId = z.string();

export const newsSchema = z.discriminatedUnion('kind', [
  z.object({ kind: z.literal('alive'), workerId, forMs: z.number(), jobs: z.int().min(1).max(256).optional() }),
  z.object({ kind: z.literal('refused'), ticket, workerId, problemVersion: z.string(), reason: z.string() }),
  z.object({ kind: z.literal('started'), ticket }),
  z.object({
    kind: z.literal('tested'),
    ticket,
    progress: z.object({
      test: resultSchema.shape.tests.element,
      index: z.int(),
      total: z.int(),
      verdict: resultSchema.shape.verdict.optional(),
    }),
  }),
  z.object({ kind: z.literal('ended'), ticket }),
]);
export type News = z.infer<typeof newsSchema>;

/** The first thing that a schema found wrong, in one line. */
export function firstIssue({ issues: [{ path, message }] }: z.ZodError): string {
  return path.length > 0 ? `${path.join('.')}: ${message}` : message;
}
