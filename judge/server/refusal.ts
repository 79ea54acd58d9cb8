import type { ContentfulStatusCode } from 'hono/utils/http-status';

/** A request that is not served, with one line for whoever sent it. */
export class Refusal extends Error {
  override name = 'Refusal';

  constructor(
    readonly status: ContentfulStatusCode,
    message: string,
    readonly headers: Record<string, string> = {},
  ) {
    super(message);
  }
}

export function tooMany(cause: string, waitSeconds: number): Refusal {
  return new Refusal(429, `${cause} Try again in ${waitSeconds} s.`, { 'Retry-After': String(waitSeconds) });
}
