/** The user asked for something that cannot be done: an unreadable file, an unknown problem, a foreign database. */
export class UsageError extends Error {
  override name = 'UsageError';
}

/** The judge cannot give a verdict, through no fault of the submission: a broken problem, a box that will not start. */
export class JudgeError extends Error {
  override name = 'JudgeError';
}

/** The message of anything that can be thrown. `instanceof` would miss errors from another realm. */
export function messageOf(thrown: unknown): string {
  const message = (thrown as { message?: unknown } | null | undefined)?.message;
  return typeof message === 'string' ? message : String(thrown);
}

/** The `code` of a system or library error, or an empty string. */
export function codeOf(thrown: unknown): string {
  return String((thrown as { code?: unknown } | null | undefined)?.code ?? '');
}

const SYSTEM_CAUSES: Record<string, string> = {
  ENOENT: 'no such file or folder',
  ENOTDIR: 'a part of the path is not a folder',
  EEXIST: 'a file of that name is in the way',
  EISDIR: 'it is a folder',
  EACCES: 'permission denied',
  EPERM: 'permission denied',
  EROFS: 'the file system is read-only',
  ENOSPC: 'the disk is full',
  ELOOP: 'its links form a loop',
};

/** Why a file operation failed, in plain words. */
export function causeOf(thrown: unknown): string {
  return SYSTEM_CAUSES[codeOf(thrown)] ?? messageOf(thrown);
}
