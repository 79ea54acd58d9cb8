import { type Context, Hono } from 'hono';
import { deleteCookie, setCookie } from 'hono/cookie';
import { TokenTable } from '../store/tokens';
import { assignmentPath } from '../web/addresses';
import { SignInPage } from '../web/pages/sign-in';
import { render } from './render';
import type { Site } from './site';
import { BAD_TOKEN, type SiteEnv, TOKEN_COOKIE } from './viewer';

/** Where to go after signing in. Anything but a path on this site would make the form a way to send people elsewhere. */
function pathHere(next: unknown): string {
  return typeof next === 'string' && /^\/(?!\/)[\w/?=&%.+*-]*$/.test(next) ? next : '/';
}

function keepToken(c: Context, secret: string): void {
  // Behind a proxy, only these tell that the site is served over TLS.
  const secure = c.req.header('Origin')?.startsWith('https:') || c.req.header('X-Forwarded-Proto') === 'https';
  setCookie(c, TOKEN_COOKIE, secret, { httpOnly: true, sameSite: 'Lax', secure, path: '/' });
}

/** The cookie holds the token itself, so there is no session to expire or to revoke apart from it. */
export function signInRoutes({ store, requireTokens, assignments }: Site): Hono<SiteEnv> {
  const routes = new Hono<SiteEnv>();
  if (!requireTokens && assignments.length === 0) return routes;
  const tokens = new TokenTable(store);
  const title = 'Sign in';

  routes.get('/sign-in', (c) => render(c, { title }, <SignInPage next={pathHere(c.req.query('next'))} />));

  routes.post('/sign-in', async (c) => {
    const form = new URLSearchParams(await c.req.text());
    const [secret, next] = [form.get('token')?.trim() ?? '', pathHere(form.get('next'))];
    if (!tokens.find(secret)) {
      c.status(401);
      return render(c, { title }, <SignInPage next={next} fault={BAD_TOKEN} />);
    }
    keepToken(c, secret);
    return c.redirect(next, 303);
  });

  // Opening it starts no clock, so a mail program may look at the link first.
  routes.get('/invitation/:secret', (c) => {
    const secret = c.req.param('secret');
    const assignment = tokens.find(secret)?.assignment;
    if (!assignment) {
      c.status(401);
      const fault = 'This invitation is unknown, has expired, or has been withdrawn. Ask whoever sent it for another.';
      return render(c, { title }, <SignInPage next="/" fault={fault} />);
    }
    keepToken(c, secret);
    return c.redirect(assignmentPath(assignment), 303);
  });

  routes.post('/sign-out', (c) => {
    deleteCookie(c, TOKEN_COOKIE, { path: '/' });
    return c.redirect('/sign-in', 303);
  });

  return routes;
}
