/** A file that was handed in and has no result. */
export interface Unjudged {
  file: string;
  reason: string;
}
