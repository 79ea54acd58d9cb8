/** The script of a problem's page. The server renders all results; this puts them in their place. */
import { problemPath } from '../addresses';
import type { WorkspaceData } from '../workspace-data';
import { runClocks } from './clock';
import { byId, element, localTimes, showFault, showHtml } from './dom';
import { Draft } from './draft';
import { Editor } from './editor';
import { followSubmission } from './live';
import { fillOwnArgs, ownArgs } from './own-input';
import { request } from './request';
import { Saved } from './saved';
import { enableTabs, showPanel } from './tabs';
import { sourceOf } from './upload';

const data: WorkspaceData = JSON.parse(byId('editor').dataset.workspace ?? '');
const { problem, author, starter, file, opened, maxSourceBytes, assignment } = data;
const draft = new Draft(data, notify);
const latest = new Saved('sessionStorage', JSON.stringify(['latest', author, problem]));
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

/** Marks in the editor the line that `output` marks, unless the text has changed since it was sent. */
function blameFrom(output: HTMLElement, source: string): void {
  if (source !== editor.text) return;
  const marked = output.querySelector<HTMLElement>('.marked');
  editor.blame(
    marked && {
      line: Number(marked.dataset.line),
      tone: marked.classList.contains('wary') ? 'wary' : 'bad',
      note: marked.querySelector('.note')?.textContent ?? '',
    },
  );
}

function run(output: HTMLElement, args?: () => string): Promise<void> {
  return press(byId('run'), output, async () => {
    const source = editor.text;
    output.replaceChildren(element('p', { className: 'dim', textContent: 'Running…' }));
    showHtml(output, await (await request('/runs', { problem, source, args: args?.() })).text());
    blameFrom(output, source);
    output.scrollIntoView({ block: 'nearest' });
  });
}

function runExamples(): Promise<void> {
  return run(showPanel('examples'));
}

function runOwnInput(): Promise<void> {
  showPanel('own');
  return run(byId('own-output'), ownArgs);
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
      await request('/api/submissions', { problem, source, file, assignment: assignment?.id })
    ).json();
    for (const left of document.querySelectorAll('#attempts-left'))
      left.textContent = `${Number(left.textContent) - 1}`;
    await follow(id);
    blameFrom(panel, source);
    notify(panel.querySelector('h1')?.textContent ?? '');
  });
}

async function upload(input: HTMLInputElement): Promise<void> {
  const [chosen] = input.files ?? [];
  try {
    if (chosen) load(await sourceOf(chosen, maxSourceBytes), `Loaded ${chosen.name}.`);
  } catch (error) {
    notify((error as Error).message, true);
  }
  // So that choosing the same file again is a change.
  input.value = '';
}

enableTabs();
runClocks();
localTimes(document);
byId('submit').addEventListener('click', submit);
byId('run').addEventListener('click', runExamples);
byId('reset').addEventListener('click', () => load(starter, 'Reset.'));
byId('upload').addEventListener('click', () => byId('file').click());
byId('file').addEventListener('change', () => upload(byId('file')));
byId('own-form').addEventListener('submit', (event) => {
  event.preventDefault();
  runOwnInput();
});
byId('result').addEventListener('click', ({ target }) => {
  const { args } = (target as HTMLElement).dataset;
  if (args === undefined) return;
  fillOwnArgs(JSON.parse(args));
  runOwnInput();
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
  load(opened, 'Opened an earlier submission.');
  // Or a reload would open it again, over the edits made since.
  history.replaceState(null, '', location.pathname);
}
// A reload loses neither a result nor a submission that is still being judged.
const latestId = latest.read();
if (latestId && opened === null) press(byId('submit'), byId('result'), () => follow(Number(latestId)));
