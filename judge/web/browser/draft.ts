import { assignmentPath } from '../addresses';
import type { WorkspaceData } from '../workspace-data';
import { request } from './request';
import { Saved } from './saved';

const [SEND_MS, RETRY_MS] = [400, 2000];

/** The editor's text between visits. In an assignment the server keeps it, and the browser only until the server has it. */
export class Draft {
  readonly #local: Saved;
  #unsent: string | null = null;
  #isSending = false;

  constructor(
    private readonly data: WorkspaceData,
    private readonly notify: (words: string, isFault?: boolean) => void,
  ) {
    const { author, problem, assignment } = data;
    this.#local = new Saved(
      'localStorage',
      JSON.stringify(['draft', author, problem, ...(assignment ? [assignment.id] : [])]),
    );
    const left = this.#local.read();
    if (assignment?.isRunning && left !== null) this.write(left);
  }

  read(): string {
    return this.#local.read() ?? this.data.assignment?.draft ?? this.data.starter;
  }

  write(text: string): void {
    const { assignment, starter } = this.data;
    const kept = this.#local.write(text === starter && !assignment ? null : text);
    if (!assignment?.isRunning) {
      this.notify(kept ? '' : 'This browser cannot keep your draft.', !kept);
      return;
    }
    this.#unsent = text;
    if (!this.#isSending) this.#send(assignment.id);
  }

  /** One request at a time, so that an older text never lands on a newer. */
  async #send(assignment: string): Promise<void> {
    const { problem, file } = this.data;
    this.#isSending = true;
    while (this.#unsent !== null) {
      const source = this.#unsent;
      let pauseMs = SEND_MS;
      try {
        await request(`${assignmentPath(assignment)}/drafts`, { problem, file, source });
        if (this.#unsent === source) {
          this.#unsent = null;
          this.#local.write(null);
          this.notify('Draft saved.');
        }
      } catch (error) {
        this.notify(`Not saved. ${(error as Error).message}`, true);
        pauseMs = RETRY_MS;
      }
      await new Promise((done) => setTimeout(done, pauseMs));
    }
    this.#isSending = false;
  }
}
