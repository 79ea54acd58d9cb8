/** The statement beside the editor. browser/workspace.ts brings it to life, and finds its parts by their ids. */

import type { Assignment } from '../../classes/assignment';
import { type Clock, isRunning } from '../../classes/clock';
import type { ProblemDescription } from '../../core/problem';
import { visible } from '../../report/html/visible';
import type { Result } from '../../result';
import { MAX_SOURCE_BYTES } from '../../source/read-source';
import type { Draft } from '../../store/sittings';
import { assignmentPath, problemPath } from '../addresses';
import { startersOf } from '../starters';
import { languageOf, type WorkspaceData } from '../workspace-data';
import { Attempts } from './attempts';
import { ClockChip } from './clock';
import { EditorTools } from './editor-tools';
import { Statement } from './statement';

export interface ProblemPageProps {
  description: ProblemDescription;
  author: string;
  attempts: Omit<Result, 'tests'>[];
  opened: WorkspaceData['opened'];
  /** The number of hints. Null where the viewer may have neither them nor the reference solution. */
  help: { hints: number } | null;
  isBuiltIn: boolean;
  /** The assignment that it is being solved for. */
  work?: { assignment: Assignment; clock: Clock; attemptsLeft: number; draft?: Draft };
}

function AssignmentStrip({ assignment, clock, attemptsLeft }: NonNullable<ProblemPageProps['work']>) {
  const path = assignmentPath(assignment.id);
  return (
    <div class="strip spread">
      <a href={path}>← {visible(assignment.title)}</a>
      {Number.isFinite(attemptsLeft) && (
        <small>
          Attempts left: <span id="attempts-left">{attemptsLeft}</span>
        </small>
      )}
      <ClockChip clock={clock} next={path} />
    </div>
  );
}

function Tabs({ label, tabs }: { label: string; tabs: Record<string, string> }) {
  return (
    <div role="tablist" aria-label={label}>
      {Object.entries(tabs).map(([id, name], i) => (
        <button type="button" role="tab" id={`${id}-tab`} aria-controls={id} aria-selected={i === 0 ? 'true' : 'false'}>
          {name}
        </button>
      ))}
    </div>
  );
}

function panel(id: string) {
  return { id, role: 'tabpanel', 'aria-labelledby': `${id}-tab`, tabindex: 0 } as const;
}

function OwnInput({ description }: { description: ProblemDescription }) {
  return (
    <form id="own-form" class="own-input">
      {description.parameters.map((name, i) => (
        <label>
          <code>{name}</code>
          <textarea name={name} rows={1} spellcheck={false} autocapitalize="off" required>
            {JSON.stringify(description.examples[0]?.args[i])}
          </textarea>
        </label>
      ))}
      <p>
        <button type="submit">Run this input</button>{' '}
        <button type="button" id="keep" title="It then runs with the examples">
          Keep this input
        </button>{' '}
        <small>Each value is JSON.</small>
      </p>
    </form>
  );
}

export function ProblemPage({ description, author, attempts, opened, help, isBuiltIn, work }: ProblemPageProps) {
  const { id, style, starterFile, examples } = description;
  const hasRuns = examples.some(({ args }) => args.length > 0);
  const data: WorkspaceData = {
    problem: id,
    author,
    style,
    language: languageOf(starterFile),
    starters: startersOf(description),
    opened,
    maxSourceBytes: MAX_SOURCE_BYTES,
    assignment: work
      ? {
          id: work.assignment.id,
          isRunning: isRunning(work.clock),
          draft: work.draft ? { source: work.draft.source, file: work.draft.file } : null,
        }
      : null,
  };
  return (
    <>
      <section id="reading" class="pane" aria-label="Problem and result">
        {work && <AssignmentStrip {...work} />}
        <div class="strip">
          <Tabs label="Problem" tabs={{ statement: 'Statement', result: 'Result', attempts: 'Attempts' }} />
          {help && <a href={`${problemPath(id)}/reference`}>Reference</a>}
        </div>
        <div {...panel('statement')}>
          <Statement problem={description} isBuiltIn={isBuiltIn} hints={help?.hints ?? 0} />
        </div>
        <div {...panel('result')} hidden>
          <p class="empty">Submit your solution, and its tests appear here as they run.</p>
        </div>
        <div {...panel('attempts')} hidden>
          <Attempts results={attempts} />
        </div>
      </section>
      <hr
        id="divider"
        tabindex={0}
        aria-orientation="vertical"
        aria-controls="reading"
        aria-label="Width of the statement"
      />
      <section id="writing" class="pane" aria-label="Your solution">
        <EditorTools hasRuns={hasRuns} />
        <div id="editor" data-workspace={JSON.stringify(data)}>
          <noscript>
            <p class="empty">The editor needs JavaScript.</p>
          </noscript>
        </div>
        <div class="status">
          <small id="notice" role="status" />
          <small id="checked" />
        </div>
        <div id="console" hidden={!hasRuns}>
          <div class="strip">
            <Tabs
              label="Practice runs"
              tabs={{ examples: 'Examples', ...(description.parameters.length > 0 && { own: 'Your input' }) }}
            />
            <small class="wide-only">Esc, then Tab, leaves the editor</small>
          </div>
          <div {...panel('examples')} aria-live="polite">
            <div id="examples-output">
              <p class="dim">Run the examples as often as you like. Only a submission is recorded.</p>
            </div>
            <div id="kept" hidden>
              <p class="label">Your inputs, which run with the examples</p>
            </div>
          </div>
          <div {...panel('own')} hidden>
            <OwnInput description={description} />
            <div id="own-output" aria-live="polite" />
          </div>
        </div>
      </section>
    </>
  );
}
