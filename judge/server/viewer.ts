import type { Context, MiddlewareHandler } from 'hono';
import { getCookie } from 'hono/cookie';
import { TokenTable } from '../store/tokens';
import { Refusal } from './refusal';
import type { Site } from './site';

/** Who is asking, and what they may do. Routes ask this, and never the server's settings. */
export interface Viewer {
  author: string;
  signedIn: boolean;
  admin: boolean;
  /** Reads other people's source and results, and submits in their names. */
  seesOthers: boolean;
  /** Sees more of a result than its verdicts and scores. */
  seesTests: boolean;
}

export interface SiteEnv {
  Variables: { viewer: Viewer };
}

export const TOKEN_COOKIE = 'tsjudge-token';

function secretOf(context: Context): string | undefined {
  const header = context.req.header('Authorization');
  return /^Bearer +(\S+)$/i.exec(header ?? '')?.[1] ?? getCookie(context, TOKEN_COOKIE);
}

/** Sets the viewer, or refuses with 401. The token is looked up each time, so that revoking it acts at once. */
export function identifyViewer({ store, requireTokens, hideTests, author }: Site): MiddlewareHandler<SiteEnv> {
  const tokens = new TokenTable(store);
  const viewerOf = (context: Context): Viewer => {
    if (!requireTokens) return { author, signedIn: false, admin: false, seesOthers: true, seesTests: !hideTests };
    const secret = secretOf(context);
    const token = secret === undefined ? undefined : tokens.find(secret);
    if (!token) {
      const cause = secret === undefined ? 'This server needs a token.' : 'The token is unknown, or has been revoked.';
      throw new Refusal(401, cause, { 'WWW-Authenticate': 'Bearer' });
    }
    const { admin } = token;
    return { author: token.author, signedIn: true, admin, seesOthers: admin, seesTests: admin || !hideTests };
  };
  return (context, next) => {
    context.set('viewer', viewerOf(context));
    return next();
  };
}
