import { assignmentPath } from '../addresses';
import { type Language, languageOf, type Starter, type WorkspaceData } from '../workspace-data';
import { preferences } from './preferences';
import { request } from './request';
import { Saved } from './saved';

const [SEND_MS, RETRY_MS] = [400, 2000];

/** The editor's text and its language between visits. In an assignment the server keeps it, and the browser only until the server has it. */
export class Draft {
  language: Language;
  readonly #local: Saved;
  readonly #localLanguage: Saved;
  #unsent: string | null = null;
  #isSending = false;

  constructor(
    private readonly data: WorkspaceData,
    private readonly notify: (words: string, isFault?: boolean) => void,
  ) {
    const { author, problem, assignment } = data;
    const key = [author, problem, ...(assignment ? [assignment.id] : [])];
    this.#local = new Saved('localStorage', JSON.stringify(['draft', ...key]));
    this.#localLanguage = new Saved('localStorage', JSON.stringify(['draft-language', ...key]));
    const left = this.#local.read();
    // Work that was begun stays in its language, whatever has been chosen on other problems since.
    const chosen =
      left !== null
        ? this.#localLanguage.read()
        : assignment?.draft
          ? languageOf(assignment.draft.file)
          : preferences.language.read();
    this.language = chosen === 'js' || chosen === 'ts' ? chosen : data.language;
    if (assignment?.isRunning && left !== null) this.write(left);
  }

  get starter(): Starter {
    return this.data.starters[this.language];
  }

  read(): string {
    return this.#local.read() ?? this.data.assignment?.draft?.source ?? this.starter.source;
  }

  write(text: string): void {
    const { assignment } = this.data;
    const isUntouched = text === this.starter.source && !assignment;
    const kept = this.#local.write(isUntouched ? null : text);
    this.#localLanguage.write(isUntouched ? null : this.language);
    if (!assignment?.isRunning) {
      this.notify(kept ? '' : 'This browser cannot keep your draft.', !kept);
      return;
    }
    this.#unsent = text;
    if (!this.#isSending) this.#send(assignment.id);
  }

  /** One request at a time, so that an older text never lands on a newer. */
  async #send(assignment: string): Promise<void> {
    const { problem } = this.data;
    this.#isSending = true;
    while (this.#unsent !== null) {
      const [source, { file }] = [this.#unsent, this.starter];
      let pauseMs = SEND_MS;
      try {
        await request(`${assignmentPath(assignment)}/drafts`, { problem, file, source });
        if (this.#unsent === source && this.starter.file === file) {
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
