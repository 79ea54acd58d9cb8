/** The site as one Hono app. The order of its parts is the order in which a request is checked. */
import { Hono } from 'hono';
import { bodyLimit } from 'hono/body-limit';
import { messageOf } from '../errors';
import { apiRoutes } from './api';
import { assetRoutes } from './assets';
import { assignmentRoutes } from './assignment-pages';
import { Coursework } from './coursework';
import { Intake } from './intake';
import { health, metrics } from './monitoring';
import { openApiDocument } from './openapi';
import { originGuard } from './origin-guard';
import { pageRoutes } from './pages';
import { ProblemCache } from './problem-cache';
import { RateLimit } from './rate-limit';
import { Refusal } from './refusal';
import { refuse } from './refuse';
import { MAX_BODY_BYTES } from './requests';
import { securityHeaders } from './security-headers';
import { signInRoutes } from './sign-in';
import type { Site } from './site';
import { identifyViewer, type SiteEnv } from './viewer';

/** Of any kind, for each author who is not trusted with everything. Polling ten submissions ten times a second fits. */
const REQUESTS_A_MINUTE = 6000;

export function createApp(site: Site, coursework = new Coursework(site)): Hono<SiteEnv> {
  const problemCache = new ProblemCache(site);
  const intake = new Intake(site, problemCache, coursework);
  const requests = new RateLimit(REQUESTS_A_MINUTE, 'requests');
  const openApi = openApiDocument();
  const app = new Hono<SiteEnv>();

  app.use(securityHeaders, originGuard(site), bodyLimit({ maxSize: MAX_BODY_BYTES, onError: refuseLargeBody }));

  app.get('/healthz', health(site));
  app.route('/assets', assetRoutes());
  app.route('/', signInRoutes(site));
  app.get('/api/openapi.json', (c) => c.json(openApi));

  // Nothing above this line needs a token.
  app.use(identifyViewer(site), (c, next) => {
    if (!c.var.viewer.seesOthers) requests.take(c.var.viewer.author);
    c.header('Cache-Control', 'no-store');
    return next();
  });
  app.get('/metrics', metrics(site));
  app.route('/api', apiRoutes(site, problemCache, intake));
  app.route('/assignments', assignmentRoutes(site, problemCache, intake, coursework));
  app.route('/', pageRoutes(site, problemCache, intake, coursework));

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
  throw new Refusal(413, `The request is too large; the limit is ${MAX_BODY_BYTES / 1024} KB.`, {
    // The rest of the body is never read, so the connection cannot carry another request.
    Connection: 'close',
  });
}
