/** The site as one Hono app. The order of its parts is the order in which a request is checked. */
import { type Context, Hono } from 'hono';
import { bodyLimit } from 'hono/body-limit';
import { messageOf } from '../errors';
import { apiRoutes } from './api';
import { Intake } from './intake';
import { health, metrics } from './monitoring';
import { originGuard } from './origin-guard';
import { Refusal } from './refusal';
import { MAX_BODY_BYTES } from './requests';
import { securityHeaders } from './security-headers';
import { Shelf } from './shelf';
import type { Site } from './site';
import { identifyViewer, type SiteEnv } from './viewer';

export function createApp(site: Site): Hono<SiteEnv> {
  const shelf = new Shelf(site);
  const intake = new Intake(site, shelf);
  const app = new Hono<SiteEnv>();

  app.use(securityHeaders, originGuard(site), bodyLimit({ maxSize: MAX_BODY_BYTES, onError: refuseLargeBody }));

  app.get('/healthz', health(site));

  // Nothing above this line needs a token.
  app.use(identifyViewer(site), (c, next) => {
    c.header('Cache-Control', 'no-store');
    return next();
  });
  app.get('/metrics', metrics(site));
  app.route('/api', apiRoutes(site, shelf, intake));

  app.notFound((c) => refuse(c, new Refusal(404, 'There is nothing at this address.')));
  app.onError((error, c) => {
    if (error instanceof Refusal) return refuse(c, error);
    // A fault's own message may quote a problem's code or a path, so it is for the operator alone.
    site.warn(`${c.req.method} ${c.req.path}: ${messageOf(error)}`);
    return refuse(c, new Refusal(500, 'The server failed on this request. Its log says why.'));
  });
  return app;
}

function refuseLargeBody(): never {
  throw new Refusal(413, `The request is too large; the limit is ${MAX_BODY_BYTES / 1024} KB.`);
}

function refuse(c: Context<SiteEnv>, refusal: Refusal): Response | Promise<Response> {
  return c.json({ error: refusal.message }, refusal.status, refusal.headers);
}
