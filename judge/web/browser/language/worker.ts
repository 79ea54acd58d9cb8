/** The program of the web worker. TypeScript is not bundled: the server gives the copy that the judge itself uses. */
import type TypeScript from 'typescript';
import { answerers } from './answers';
import { Project } from './project';
import type { Question, Reply } from './protocol';

declare function importScripts(address: string): void;
declare const ts: typeof TypeScript;

const reply = (message: Reply): void => postMessage(message);

async function start(): Promise<void> {
  const types = fetch('/assets/editor-types.json');
  importScripts('/assets/typescript.js');
  const project = new Project(ts, await (await types).json());
  const answers = answerers(ts, project);
  addEventListener('message', ({ data: question }: MessageEvent<Question>) => {
    let answer = null;
    try {
      project.update(question.source);
      answer = answers[question.kind](question);
    } catch {
      // Deep nesting overflows the compiler's stack. The next text may be fine.
    }
    reply({ kind: 'answer', id: question.id, answer });
  });
}

start().then(
  () => reply({ kind: 'ready' }),
  () => reply({ kind: 'failed' }),
);
