/** The routes under /api. What is released here stays as it is: see openapi.ts. */
import { Hono } from 'hono';
import { FORMAT_VERSION } from '../result';
import { Access } from './access';
import type { Intake } from './intake';
import type { ProblemCache } from './problem-cache';
import { progressStream } from './progress-stream';
import { Records } from './records';
import { historyQueryIn, idFrom, SubmissionRequest, solutionIn } from './requests';
import type { Site } from './site';
import type { SiteEnv } from './viewer';

export function apiRoutes(site: Site, problemCache: ProblemCache, intake: Intake): Hono<SiteEnv> {
  const api = new Hono<SiteEnv>();
  const formatVersion = FORMAT_VERSION;

  api.get('/viewer', (c) => c.json({ formatVersion, ...c.var.viewer }));

  api.get('/assignments', (c) => {
    const access = new Access(site, c.var.viewer);
    const assignments = access.assignments().map((assignment) => {
      const { phase, untilMs } = access.clock(assignment);
      const problems = access.hasBegun(assignment) ? assignment.problems.map(({ id, points }) => ({ id, points })) : [];
      return { id: assignment.id, title: assignment.title, phase, until: new Date(untilMs).toJSON(), problems };
    });
    return c.json({ formatVersion, assignments });
  });

  api.post('/assignments/:id/start', async (c) => {
    await intake.start(c.var.viewer, c.req.param('id'));
    return c.body(null, 204);
  });

  api.get('/problems', async (c) => {
    const best = new Records(site, c.var.viewer).best();
    const problems = (await problemCache.list(c.var.viewer)).map((it) => ({
      ...it,
      solved: best.get(it.id)?.solved ?? false,
    }));
    return c.json({ formatVersion, problems });
  });

  api.get('/problems/:id', async (c) =>
    c.json({ formatVersion, problem: await problemCache.describe(c.var.viewer, c.req.param('id')) }),
  );

  api.post('/submissions', async (c) => {
    const id = await intake.submit(c.var.viewer, await solutionIn(c, SubmissionRequest));
    return c.json({ id }, 202, { Location: `/api/submissions/${id}` });
  });

  api.get('/submissions/:id', (c) => c.json(new Records(site, c.var.viewer).state(idFrom(c.req.param('id')))));

  api.get('/submissions/:id/events', (c) => {
    const [records, id] = [new Records(site, c.var.viewer), idFrom(c.req.param('id'))];
    return progressStream(c, records, id, (event) =>
      event.kind === 'test'
        ? { test: event.test, index: event.index, total: event.total, verdict: event.verdict }
        : { id, status: event.kind, result: event.kind === 'done' ? records.report(event.resultId).result : null },
    );
  });

  api.get('/results', (c) => c.json({ formatVersion, ...new Records(site, c.var.viewer).history(historyQueryIn(c)) }));

  api.get('/results/:id', (c) =>
    c.json({ formatVersion, ...new Records(site, c.var.viewer).report(idFrom(c.req.param('id'))) }),
  );

  return api;
}
