import { createHash, randomBytes } from 'node:crypto';
import type { Store } from './store';

/** All that is known of a token. Its secret is not: only a hash is stored. */
export interface Token {
  id: number;
  author: string;
  admin: boolean;
  createdAt: string;
  revokedAt: string | null;
  expiresAt: string | null;
  /** An invitation's token opens this assignment alone. */
  assignment: string | null;
}

const SELECT = `SELECT id, author, admin, created_at AS createdAt, revoked_at AS revokedAt, expires_at AS expiresAt,
  assignment FROM tokens`;

function fromRow(row: unknown): Token {
  const fields = row as Omit<Token, 'admin'> & { admin: number };
  return { ...fields, admin: fields.admin === 1 };
}

/** A secret is 192 random bits, so it needs neither salt nor a slow hash. */
function digest(secret: string): string {
  return createHash('sha256').update(secret).digest('hex');
}

export class TokenTable {
  constructor(private readonly store: Store) {}

  /** Makes a token. This is the only time that its secret can be had. */
  add(
    author: string,
    admin: boolean,
    { expiresAt = null, assignment = null }: Partial<Pick<Token, 'expiresAt' | 'assignment'>> = {},
  ): Token & { secret: string } {
    const secret = `tsj_${randomBytes(24).toString('hex')}`;
    const createdAt = new Date().toISOString();
    const insert = this.store.sql(
      'INSERT INTO tokens (hash, author, admin, created_at, expires_at, assignment) VALUES (?, ?, ?, ?, ?, ?)',
    );
    const { lastInsertRowid } = this.store.write(() =>
      insert.run(digest(secret), author, Number(admin), createdAt, expiresAt, assignment),
    );
    return { id: Number(lastInsertRowid), author, admin, createdAt, revokedAt: null, expiresAt, assignment, secret };
  }

  all(): Token[] {
    return this.store.sql(`${SELECT} ORDER BY id`).all().map(fromRow);
  }

  /** Those who have, or have had, an admin's token and no other in use. */
  admins(): Set<string> {
    const tokens = this.all();
    const students = new Set(tokens.filter((it) => !it.admin && it.revokedAt === null).map(({ author }) => author));
    const stillIs = ({ author, revokedAt }: Token): boolean => revokedAt === null || !students.has(author);
    return new Set(tokens.filter((token) => token.admin && stillIs(token)).map(({ author }) => author));
  }

  /** The token of this secret, unless it has been revoked or has expired. */
  find(secret: string): Token | undefined {
    const row = this.store
      .sql(`${SELECT} WHERE hash = ? AND revoked_at IS NULL AND (expires_at IS NULL OR expires_at > ?)`)
      .get(digest(secret), new Date().toISOString());
    return row ? fromRow(row) : undefined;
  }

  revoke(id: number): void {
    const update = this.store.sql('UPDATE tokens SET revoked_at = ? WHERE id = ? AND revoked_at IS NULL');
    this.store.write(() => update.run(new Date().toISOString(), id));
  }
}
