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
  /** The one assignment that an invitation opens. */
  invitedTo?: string;
  hasAssignments: boolean;
}

export interface SiteEnv {
  Variables: { viewer: Viewer };
}

export const TOKEN_COOKIE = 'tsjudge-token';
export const BAD_TOKEN = 'The token is unknown, has expired, or has been revoked.';

function secretOf(context: Context): string | undefined {
  const header = context.req.header('Authorization');
  return /^Bearer +(\S+)$/i.exec(header ?? '')?.[1] ?? getCookie(context, TOKEN_COOKIE);
}

/** Sets the viewer, or refuses with 401. The token is looked up each time, so that revoking it acts at once. */
export function identifyViewer(site: Site): MiddlewareHandler<SiteEnv> {
  const { store, requireTokens, hideTests, author } = site;
  const tokens = new TokenTable(store);
  const viewerOf = (context: Context): Viewer => {
    const hasAssignments = site.assignments.length > 0;
    // Where tokens are not needed, one still shows a teacher an assignment as its holder will see it.
    const secret = requireTokens || hasAssignments ? secretOf(context) : undefined;
    if (!requireTokens && secret === undefined)
      return { author, signedIn: false, admin: false, seesOthers: true, seesTests: !hideTests, hasAssignments };
    const token = secret === undefined ? undefined : tokens.find(secret);
    if (!token)
      throw new Refusal(401, secret === undefined ? 'This server needs a token.' : BAD_TOKEN, {
        'WWW-Authenticate': 'Bearer',
      });
    const { admin } = token;
    return {
      ...{ author: token.author, signedIn: true, admin, seesOthers: admin, seesTests: admin || !hideTests },
      ...{ hasAssignments, invitedTo: token.assignment ?? undefined },
    };
  };
  return (context, next) => {
    context.set('viewer', viewerOf(context));
    return next();
  };
}
