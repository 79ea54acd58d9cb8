/** The script of a problem's page. The server renders all results; this puts them in their place. */
import { problemPath } from '../addresses';
import { type Language, languageOf, type WorkspaceData } from '../workspace-data';
import { runClocks } from './clock';
import { enableDivider } from './divider';
import { byId, element, localTimes, showFault, showHtml } from './dom';
import { Draft } from './draft';
import { Editor } from './editor';
import { enableEditorSettings } from './editor-settings';
import { showNextHint } from './hints';
import { KeptInputs } from './kept-inputs';
import { assistance } from './language/assistance';
import { LanguageService } from './language/service';
import { followSubmission } from './live';
import { fillOwnArgs, ownArgs } from './own-input';
import { preferences } from './preferences';
import { request } from './request';
import { Saved } from './saved';
import { enableTabs, showPanel } from './tabs';
import { sourceOf } from './upload';

const data: WorkspaceData = JSON.parse(byId('editor').dataset.workspace ?? '');
const { problem, style, author, opened, maxSourceBytes, assignment } = data;
const draft = new Draft(data, notify);
const latest = new Saved('sessionStorage', JSON.stringify(['latest', author, problem]));
const latestSource = new Saved('sessionStorage', JSON.stringify(['latest-source', author, problem]));
const kept = new KeptInputs(
  byId('kept'),
  new Saved('localStorage', JSON.stringify(['inputs', author, problem])),
  tryInput,
);
const service = new LanguageService(() => ({ language: draft.language, style }));
let isAssisted = false;
const editor = new Editor(byId('editor'), draft.read(), (text) => {
  draft.write(text);
  for (const output of document.querySelectorAll('.run')) output.classList.add('stale');
});

function notify(words: string, isFault = false): void {
  byId('notice').textContent = words;
  byId('notice').classList.toggle('fault', isFault);
}

function load(source: string, what: string): void {
  if (source === editor.text) return;
  editor.replace(source);
  notify(`${what} Undo brings your text back.`);
}

function showChecked(errors: number | null): void {
  const words = errors === 0 ? 'No type errors' : `${errors} type error${errors === 1 ? '' : 's'}`;
  byId('checked').textContent = errors === null ? 'Types not checked' : words;
  byId('checked').classList.toggle('fault', Boolean(errors));
}

function showLanguage(): void {
  byId<HTMLSelectElement>('language').value = draft.language;
  editor.setLanguage(draft.language);
  // New assistance checks the text again, though it has not changed.
  if (isAssisted) editor.setAssistance(assistance(service, showChecked));
}

/** An untouched starter gives way to the other language's. Anything else stays, so no work is lost. */
function setLanguage(language: Language): void {
  if (language === draft.language) return;
  const isUntouched = editor.text === draft.starter.source;
  draft.language = language;
  showLanguage();
  if (isUntouched) editor.replace(draft.starter.source);
  draft.write(editor.text);
  if (!isUntouched) notify(`Your text is kept, as ${draft.starter.file}. Reset gives its starter.`);
}

async function startAssistance(): Promise<void> {
  byId('checked').textContent = 'Loading types…';
  if (!(await service.start())) return showChecked(null);
  isAssisted = true;
  showLanguage();
}

async function format(): Promise<void> {
  const source = editor.text;
  const changes = await service.ask('format', source);
  if (!changes) notify('The formatter could not be run.', true);
  else if (source === editor.text) editor.edit(changes);
}

/** Runs `work` unless the button's last work is still going, and shows in `output` what it throws. */
async function press(button: HTMLElement, output: HTMLElement, work: () => Promise<void>): Promise<void> {
  if (button.ariaDisabled) return;
  // A button that is really disabled would drop the keyboard's focus.
  button.ariaDisabled = 'true';
  try {
    await work();
  } catch (error) {
    showFault(output, error);
  } finally {
    button.ariaDisabled = null;
  }
}

/** Marks in the editor the lines that `output` blames, unless the text has changed since it was sent. */
function markFrom(output: HTMLElement, source: string | null): void {
  if (source !== editor.text) return;
  const lists = [...output.querySelectorAll<HTMLElement>('[data-marks]')].map((it) =>
    JSON.parse(it.dataset.marks ?? ''),
  );
  editor.mark(lists.find((marks) => marks.length > 0) ?? []);
}

async function run(output: HTMLElement, source: string, args?: string): Promise<void> {
  output.replaceChildren(element('p', { className: 'dim', textContent: 'Running…' }));
  showHtml(output, await (await request('/runs', { problem, source, file: draft.starter.file, args })).text());
  if (source !== editor.text) output.querySelector('.run')?.classList.add('stale');
}

/** The examples, and then each kept input: the server gives an author one run at a time. */
function runExamples(): Promise<void> {
  const [panel, examples] = [showPanel('examples'), byId('examples-output')];
  return press(byId('run'), examples, async () => {
    const [source, inputs] = [editor.text, kept.all()];
    for (const { output } of inputs) output.replaceChildren();
    await run(examples, source);
    if (!examples.querySelector('[data-verdict=compile-error]'))
      for (const { args, output } of inputs) await run(output, source, args).catch((error) => showFault(output, error));
    markFrom(panel, source);
    const failed = panel.querySelector('[data-verdict]:not([data-verdict=accepted])');
    (failed?.closest('.kept-input') ?? examples).scrollIntoView({ block: 'nearest' });
  });
}

function runOwnInput(): Promise<void> {
  showPanel('own');
  const output = byId('own-output');
  return press(byId('run'), output, async () => {
    const source = editor.text;
    await run(output, source, ownArgs());
    markFrom(output, source);
    output.scrollIntoView({ block: 'nearest' });
  });
}

function tryInput(args: string): void {
  fillOwnArgs(JSON.parse(args));
  runOwnInput();
}

function keep(args: () => string): void {
  try {
    kept.add(args());
    showPanel('examples');
    notify('Kept. It now runs with the examples.');
  } catch (error) {
    notify((error as Error).message, true);
  }
  byId('kept').scrollIntoView({ block: 'nearest' });
}

async function follow(id: number): Promise<void> {
  latest.write(String(id));
  await followSubmission(id, byId('result'));
  // The verdict is on the screen by now, and a list that cannot be refreshed must not replace it.
  request(`${problemPath(problem)}/attempts`)
    .then(async (response) => showHtml(byId('attempts'), await response.text()))
    .catch((error) => showFault(byId('attempts'), error));
}

function submit(): Promise<void> {
  const panel = showPanel('result');
  byId('reading').scrollIntoView({ block: 'nearest' });
  return press(byId('submit'), panel, async () => {
    const source = editor.text;
    const { id } = await (
      await request('/api/submissions', { problem, source, file: draft.starter.file, assignment: assignment?.id })
    ).json();
    for (const left of document.querySelectorAll('#attempts-left'))
      left.textContent = `${Number(left.textContent) - 1}`;
    latestSource.write(source);
    await follow(id);
    markFrom(panel, source);
    notify(panel.querySelector('h1')?.textContent ?? '');
  });
}

async function upload(input: HTMLInputElement): Promise<void> {
  const [chosen] = input.files ?? [];
  try {
    if (chosen) {
      const source = await sourceOf(chosen, maxSourceBytes);
      if (!/\.txt$/i.test(chosen.name)) setLanguage(languageOf(chosen.name));
      load(source, `Loaded ${chosen.name}.`);
    }
  } catch (error) {
    notify((error as Error).message, true);
  }
  // So that choosing the same file again is a change.
  input.value = '';
}

showLanguage();
enableEditorSettings(editor, (words) => notify(words, true));
enableDivider(byId('divider'));
enableTabs();
runClocks();
localTimes(document);
byId('submit').addEventListener('click', submit);
byId('run').addEventListener('click', runExamples);
byId('reset').addEventListener('click', () => load(draft.starter.source, 'Reset.'));
byId('format').addEventListener('click', format);
byId('keep').addEventListener('click', () => keep(ownArgs));
byId('language').addEventListener('change', () => {
  setLanguage(byId<HTMLSelectElement>('language').value as Language);
  preferences.language.write(draft.language);
});
for (const button of document.querySelectorAll<HTMLElement>('#hint'))
  button.addEventListener('click', () => press(button, byId('hint-fault'), () => showNextHint(problem, button)));
byId('editor').addEventListener('keydown', (event) => {
  // By its place, as Alt changes the letter on a Mac.
  if (event.code !== 'KeyF' || !event.shiftKey || !event.altKey || event.ctrlKey || event.metaKey) return;
  event.preventDefault();
  format();
});
byId('upload').addEventListener('click', () => byId('file').click());
byId('file').addEventListener('change', () => upload(byId('file')));
byId('own-form').addEventListener('submit', (event) => {
  event.preventDefault();
  runOwnInput();
});
byId('result').addEventListener('click', ({ target }) => {
  const { args, keep: toKeep } = (target as HTMLElement).dataset;
  if (args !== undefined) tryInput(args);
  if (toKeep !== undefined) keep(() => toKeep);
});
document.addEventListener('keydown', (event) => {
  if (event.key !== 'Enter' || !(event.ctrlKey || event.metaKey) || event.target instanceof HTMLAnchorElement) return;
  event.preventDefault();
  if (event.repeat) return;
  if (byId('own-form').contains(event.target as Node)) runOwnInput();
  else if (!event.shiftKey) submit();
  else if (byId('own').hidden) runExamples();
  else runOwnInput();
});

if (opened !== null) {
  setLanguage(languageOf(opened.file));
  load(opened.source, 'Opened an earlier submission.');
  editor.mark(opened.marks);
  // Or a reload would open it again, over the edits made since.
  history.replaceState(null, '', location.pathname);
}
// A reload loses neither a result nor a submission that is still being judged.
const latestId = latest.read();
if (latestId && opened === null)
  press(byId('submit'), byId('result'), async () => {
    await follow(Number(latestId));
    markFrom(byId('result'), latestSource.read());
  });
// TypeScript is megabytes, so it waits until the page can be used.
addEventListener('load', () => setTimeout(startAssistance));
