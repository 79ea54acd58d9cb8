import type { MiddlewareHandler } from 'hono';
import { isLoopback } from './loopback';
import { Refusal } from './refusal';
import type { SiteSettings } from './site';

function urlOf(text: string): URL | undefined {
  return URL.canParse(text) ? new URL(text) : undefined;
}

/**
 * Keeps other sites' pages from using this one through a visitor's browser. Their requests carry their Origin; or,
 * where they have pointed their own name at 127.0.0.1, their Host. With tokens any Host will do, as a proxy's must.
 */
export function originGuard({ requireTokens }: SiteSettings): MiddlewareHandler {
  return ({ req }, next) => {
    const host = req.header('Host') ?? '';
    if (!requireTokens && !isLoopback(host.replace(/:\d*$/, '')))
      throw new Refusal(403, 'This server answers only as localhost. To serve under another name, it needs tokens.');
    const origin = req.header('Origin');
    if (origin !== undefined) {
      const from = urlOf(origin);
      if (!from?.host || from.host !== urlOf(`${from.protocol}//${host}`)?.host)
        throw new Refusal(403, 'Requests from the pages of another site are refused.');
    }
    return next();
  };
}
