import type { ProblemDescription } from '../core/problem';
import { stemOf } from '../source/file-names';
import { javascriptStarter } from './javascript-starter';
import { languageOf, type WorkspaceData } from './workspace-data';

/**
 * The editor's first text in each language. A stub that cannot be translated is given as it is: the judge runs
 * TypeScript under either ending.
 */
export function startersOf({ starter, starterFile, signature }: ProblemDescription): WorkspaceData['starters'] {
  // Its opening comment repeats the constraints, which stand beside the editor here.
  const source = signature ? starter.replace(/^(\/\/.*\n)+\n/, '') : starter;
  const [own, stem] = [{ file: starterFile, source }, stemOf(starterFile)];
  return languageOf(starterFile) === 'js'
    ? { js: own, ts: { file: `${stem}.ts`, source } }
    : { ts: own, js: { file: `${stem}.js`, source: javascriptStarter(source) ?? source } };
}
