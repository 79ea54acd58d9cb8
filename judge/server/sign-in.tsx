import { Hono } from 'hono';
import { deleteCookie, setCookie } from 'hono/cookie';
import { TokenTable } from '../store/tokens';
import { SignInPage } from '../web/pages/sign-in';
import { render } from './render';
import type { Site } from './site';
import { type SiteEnv, TOKEN_COOKIE } from './viewer';

/** Where to go after signing in. Anything but a path on this site would make the form a way to send people elsewhere. */
function pathHere(next: unknown): string {
  return typeof next === 'string' && /^\/(?!\/)[\w/?=&%.+*-]*$/.test(next) ? next : '/';
}

/** The cookie holds the token itself, so there is no session to expire or to revoke apart from it. */
export function signInRoutes({ store, requireTokens }: Site): Hono<SiteEnv> {
  const routes = new Hono<SiteEnv>();
  if (!requireTokens) return routes;
  const tokens = new TokenTable(store);
  const title = 'Sign in';

  routes.get('/sign-in', (c) => render(c, { title }, <SignInPage next={pathHere(c.req.query('next'))} />));

  routes.post('/sign-in', async (c) => {
    const form = new URLSearchParams(await c.req.text());
    const [secret, next] = [form.get('token')?.trim() ?? '', pathHere(form.get('next'))];
    if (!tokens.find(secret)) {
      c.status(401);
      return render(c, { title }, <SignInPage next={next} fault="That token is unknown, or has been revoked." />);
    }
    // Behind a proxy, only the browser's Origin tells that the site is served over TLS.
    const secure = c.req.header('Origin')?.startsWith('https:');
    setCookie(c, TOKEN_COOKIE, secret, { httpOnly: true, sameSite: 'Lax', secure, path: '/' });
    return c.redirect(next, 303);
  });

  routes.post('/sign-out', (c) => {
    deleteCookie(c, TOKEN_COOKIE, { path: '/' });
    return c.redirect('/sign-in', 303);
  });

  return routes;
}
