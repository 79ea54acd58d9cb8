import type { Handler } from 'hono';
import { Refusal } from './refusal';
import type { Site } from './site';
import type { SiteEnv } from './viewer';

/** Whether submissions can be stored and handed on. It needs no token, so it tells nothing else. */
export function health({ queue }: Site): Handler {
  return (c) => {
    const fault = queue.fault();
    c.header('Cache-Control', 'no-store');
    return fault === null ? c.json({ status: 'ok' }) : c.json({ status: 'failing', error: fault }, 503);
  };
}

export function metrics({ queue }: Site): Handler<SiteEnv> {
  return async (c) => {
    // During an assessment the counts would show how the others are doing.
    if (!c.var.viewer.seesOthers) throw new Refusal(403, "The metrics need an admin's token.");
    return c.body(await queue.metrics(), 200, { 'Content-Type': 'text/plain; version=0.0.4; charset=utf-8' });
  };
}
