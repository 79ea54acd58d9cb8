import type { Assignment } from '../classes/assignment';
import type { Catalogue } from '../formats/catalogue';
import type { Pool } from '../pool/pool';
import type { Queue } from '../queue/queue';
import type { Store } from '../store/store';

export interface SiteSettings {
  /** Whether every request needs a token. Otherwise the server trusts whoever can reach its loopback address. */
  requireTokens: boolean;
  hideTests: boolean;
  /** The seed of the generated cases. Under `hideTests` it is a secret: with it, `tsjudge cases` prints them all. */
  seed: number;
  /** Whose work a submission is, where no token says. */
  author: string;
  /** Submissions and trial runs a minute, for each author. */
  rateLimit: number;
  /** The most submissions that may be unfinished at once. */
  maxQueue: number;
  /** With any, all but admins get these in place of the catalogue. */
  assignments: Assignment[];
}

/** All that the routes work with. */
export interface Site extends SiteSettings {
  store: Store;
  catalogue: Catalogue;
  pool: Pool;
  queue: Queue;
  /** Tells the operator of a fault, in one line. */
  warn(message: string): void;
}
