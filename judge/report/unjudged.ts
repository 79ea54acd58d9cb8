/** A file that was handed in and has no result. */
export interface Unjudged {
  file: string;
  reason: string;
  /** Known under `--author-from`. */
  author?: string;
}

/** The reason, after the author where one is known. */
export function unjudgedLine({ author, reason }: Unjudged): string {
  return author === undefined ? reason : `${author}: ${reason}`;
}
