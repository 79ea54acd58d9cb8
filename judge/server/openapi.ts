/** The API as an OpenAPI 3.1 document, made from the schemas that check its requests. */
import * as z from 'zod';
import { DIFFICULTIES } from '../core/problem';
import { jsonSchemaOf, resultSchema } from '../report/result-schema';
import { FORMAT_VERSION, STYLES } from '../result';
import { HistoryQuery, SubmissionRequest } from './requests';

const formatVersion = z.literal(FORMAT_VERSION);
const names = {
  id: z.string(),
  title: z.string(),
  topic: z.string(),
  difficulty: z.enum(DIFFICULTIES).nullable().optional().describe('That of a built-in problem is model-labelled.'),
  complexity: z.string().nullable(),
  style: z.enum(STYLES).optional(),
};

/** The bodies, by their name in the document. */
export const BODIES = {
  Viewer: z.object({
    formatVersion,
    author: z.string().describe('Whose work a submission is, unless it names another.'),
    signedIn: z.boolean().describe('False on a server that needs no token.'),
    admin: z.boolean(),
    seesOthers: z.boolean().describe("May read other people's work, and submit in their names."),
    seesTests: z.boolean().describe('False where results are cut down to verdicts and scores.'),
    hasAssignments: z.boolean().optional(),
    invitedTo: z.string().optional().describe('The one assignment that an invitation opens.'),
  }),
  Assignments: z.object({
    formatVersion,
    assignments: z.array(
      z.object({
        id: z.string(),
        title: z.string(),
        phase: z.enum(['waiting', 'ready', 'open', 'late', 'ended']).describe('A ready one is timed, and not started.'),
        until: z.iso.datetime().nullable().describe('When this phase ends; for an ended one, when it began.'),
        problems: z.array(z.object({ id: z.string(), points: z.number() })).describe('Empty until it has begun.'),
      }),
    ),
  }),
  Problems: z.object({ formatVersion, problems: z.array(z.object({ ...names, solved: z.boolean() })) }),
  Problem: z.object({
    formatVersion,
    problem: z.object({
      ...names,
      version: z.string(),
      statement: z.string().describe('Markdown.'),
      signature: z.string(),
      constraints: z.array(z.string()),
      memoryMb: z.number(),
      examples: z.array(z.object({ args: z.array(z.unknown()), call: z.string(), result: z.string().nullable() })),
      starter: z.string(),
      starterFile: z.string().optional(),
      parameters: z.array(z.string()).optional(),
      solutionFiles: z
        .array(z.string())
        .optional()
        .describe('The files that a test file imports, which a solution stands in for.'),
    }),
  }),
  NewSubmission: SubmissionRequest,
  Taken: z.object({ id: z.int() }),
  SubmissionState: z.object({
    id: z.int(),
    status: z.enum(['queued', 'running', 'done']),
    result: resultSchema.nullable().describe('Null until done; then the latest result of the submission.'),
  }),
  TestEnded: z.object({
    test: resultSchema.shape.tests.element,
    index: z.int(),
    total: z.int(),
    verdict: resultSchema.shape.verdict.optional().describe('With the last test: that of the whole submission.'),
  }),
  History: z.object({
    formatVersion,
    results: z.array(resultSchema.omit({ tests: true })),
    next: z.int().nullable().describe('The `before` of the next page; null on the last.'),
  }),
  Report: z.object({
    formatVersion,
    result: resultSchema,
    submission: SubmissionRequest.omit({ seed: true, diagnose: true, assignment: true })
      .required({ file: true, author: true, imports: true, typecheck: true })
      .extend({ entry: z.string().nullable() }),
  }),
  Refusal: z.object({ error: z.string().describe('The cause, in one line.') }),
};

const REFUSALS = {
  400: 'The request is malformed.',
  401: 'The server needs a token, and has not been given a valid one.',
  403: "The Origin or Host is foreign, only an admin may ask this, or the assignment's time or attempts do not allow it.",
  404: 'There is no such thing, or it belongs to someone else.',
  413: 'The body or the source is too large.',
  429: 'Too many requests, or the queue is full. Retry-After gives the seconds to wait.',
  503: 'The submission could not be stored, and was not taken.',
};

const EVENTS = `Server-sent events, from the present state on. The data of queued, running and done is a SubmissionState;
that of test is a TestEnded. Queued and running void the tests before them. The stream ends after done.`;

function json(description: string, name: keyof typeof BODIES): object {
  return { description, content: { 'application/json': { schema: { $ref: `#/components/schemas/${name}` } } } };
}

function refusals(...statuses: (keyof typeof REFUSALS)[]): object {
  const all = [...statuses, 401, 403, 429] as const;
  return Object.fromEntries(all.map((status) => [status, json(REFUSALS[status], 'Refusal')]));
}

function idParameter(type: string): object[] {
  return [{ name: 'id', in: 'path', required: true, schema: { type } }];
}

function get(
  operationId: string,
  parameters: object[],
  answer: object,
  ...statuses: (keyof typeof REFUSALS)[]
): object {
  return { get: { operationId, parameters, responses: { 200: answer, ...refusals(...statuses) } } };
}

function schemas(): object {
  const text = JSON.stringify(jsonSchemaOf(z.object(BODIES)));
  const { properties, $defs } = JSON.parse(text.replaceAll('#/$defs/', '#/components/schemas/'));
  return { ...properties, ...$defs };
}

export function openApiDocument(): object {
  const filters = Object.entries(jsonSchemaOf(HistoryQuery).properties as object);
  const events = { description: EVENTS, content: { 'text/event-stream': { schema: { type: 'string' } } } };
  return {
    openapi: '3.1.0',
    info: { title: 'tsjudge', version: String(FORMAT_VERSION) },
    security: [{}, { token: [] }],
    paths: {
      '/api/viewer': get('getViewer', [], json('Who is asking, and what they may do.', 'Viewer')),
      '/api/assignments': get('listAssignments', [], json("The viewer's assignments.", 'Assignments')),
      '/api/assignments/{id}/start': {
        post: {
          operationId: 'start',
          parameters: idParameter('string'),
          responses: { 204: { description: "The viewer's clock runs." }, ...refusals(404) },
        },
      },
      '/api/problems': get('listProblems', [], json('The catalogue, in order of topic.', 'Problems')),
      '/api/problems/{id}': get('getProblem', idParameter('string'), json('One problem.', 'Problem'), 404),
      '/api/submissions': {
        post: {
          operationId: 'submit',
          requestBody: { required: true, ...json('A solution to judge.', 'NewSubmission') },
          responses: { 202: json('It is on disk, and will be judged once.', 'Taken'), ...refusals(400, 404, 413, 503) },
        },
      },
      '/api/submissions/{id}': get('getSubmission', idParameter('integer'), json('Its state.', 'SubmissionState'), 404),
      '/api/submissions/{id}/events': get('followSubmission', idParameter('integer'), events, 404),
      '/api/results': get(
        'listResults',
        filters.map(([name, schema]) => ({ name, in: 'query', schema })),
        json('Results without their tests, newest first.', 'History'),
        400,
      ),
      '/api/results/{id}': get('getResult', idParameter('integer'), json('A result with its source.', 'Report'), 404),
    },
    components: { schemas: schemas(), securitySchemes: { token: { type: 'http', scheme: 'bearer' } } },
  };
}
