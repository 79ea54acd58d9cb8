/** What a problem's page hands to its script. */
export interface WorkspaceData {
  problem: string;
  author: string;
  starter: string;
  /** The name to submit the source under. */
  file: string;
  /** An earlier submission's source, to put in the editor in place of the draft. */
  opened: string | null;
  maxSourceBytes: number;
  /** The assignment that it is for, with the draft that the server has. */
  assignment: { id: string; isRunning: boolean; draft: string | null } | null;
}
