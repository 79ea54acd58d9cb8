import { STATUS_CODES } from 'node:http';
import type { Context } from 'hono';
import { RefusalPage } from '../web/pages/refusal';
import type { Refusal } from './refusal';
import { render } from './render';
import type { SiteEnv } from './viewer';

/** Answers a refusal: with a page for someone who browses, and else with `{ error }`. */
export function refuse(c: Context<SiteEnv>, { status, message, headers }: Refusal): Response | Promise<Response> {
  const browses = !c.req.path.startsWith('/api/') && c.req.header('Accept')?.includes('text/html');
  if (!browses) return c.json({ error: message }, status, headers);
  if (status === 401) {
    const { pathname, search } = new URL(c.req.url);
    return c.redirect(`/sign-in?${new URLSearchParams({ next: pathname + search })}`, 303);
  }
  const title = STATUS_CODES[status] ?? 'Refused';
  c.status(status);
  for (const [name, value] of Object.entries(headers)) c.header(name, value);
  return render(c, { title }, <RefusalPage title={title} message={message} />);
}
