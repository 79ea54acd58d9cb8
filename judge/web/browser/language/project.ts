import type TypeScript from 'typescript';
import {
  AMBIENT_FILE,
  compilerOptions,
  DEFAULT_LIBRARY,
  HOME,
  importResolver,
  providedFiles,
} from '../../../source/type-environment';
import type { EditorTypes } from '../../workspace-data';
import type { Source } from './protocol';

/** A program's box has these two. Its starter declares them, which JavaScript cannot. */
const PROGRAM_GLOBALS = 'declare function readline(): string; declare function print(...values: unknown[]): void;';

/** A language service over one source, and what the judge provides to it. */
export class Project {
  readonly service: TypeScript.LanguageService;
  /** The source's path. */
  path = '';
  readonly #files = new Map<string, { text: string; version: number }>();

  constructor(
    ts: typeof TypeScript,
    private readonly types: EditorTypes,
  ) {
    for (const [path, text] of Object.entries(types.libraries)) this.#write(path, text);
    const files = {
      fileExists: (path: string) => this.#files.has(path),
      readFile: (path: string) => this.#files.get(path)?.text,
    };
    this.service = ts.createLanguageService({
      ...files,
      // Strictness would ask JavaScript for the types that it cannot have.
      getCompilationSettings: () => ({ ...compilerOptions(ts, this.path.endsWith('.ts')), checkJs: true }),
      getScriptFileNames: () => [this.path, AMBIENT_FILE],
      getScriptVersion: (path) => String(this.#files.get(path)?.version),
      getScriptSnapshot(path) {
        const text = files.readFile(path);
        return text === undefined ? undefined : ts.ScriptSnapshot.fromString(text);
      },
      resolveModuleNameLiterals: importResolver(ts, files),
      getDefaultLibFileName: () => DEFAULT_LIBRARY,
      getCurrentDirectory: () => HOME,
      useCaseSensitiveFileNames: () => true,
      getNewLine: () => '\n',
    });
  }

  update({ text, language, style }: Source): void {
    this.path = `${HOME}/edited.${language}`;
    this.#write(this.path, text);
    const ambient = `${this.types.ambient}\n${style === 'program' ? PROGRAM_GLOBALS : ''}`;
    for (const [path, provided] of providedFiles(ambient, [text])) this.#write(path, provided);
  }

  #write(path: string, text: string): void {
    const old = this.#files.get(path);
    if (old?.text !== text) this.#files.set(path, { text, version: (old?.version ?? 0) + 1 });
  }
}
