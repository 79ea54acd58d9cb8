/** The statement beside the editor. browser/workspace.ts brings it to life, and finds its parts by their ids. */

import type { Assignment } from '../../classes/assignment';
import { type Clock, isRunning } from '../../classes/clock';
import type { ProblemDescription } from '../../core/problem';
import { visible } from '../../report/html/visible';
import type { Result } from '../../result';
import { MAX_SOURCE_BYTES } from '../../source/read-source';
import type { Draft } from '../../store/sittings';
import { assignmentPath, problemPath } from '../addresses';
import type { WorkspaceData } from '../workspace-data';
import { Attempts } from './attempts';
import { ClockChip } from './clock';
import { Statement } from './statement';

export interface ProblemPageProps {
  description: ProblemDescription;
  author: string;
  attempts: Omit<Result, 'tests'>[];
  opened: WorkspaceData['opened'];
  /** Whether it leads to the reference solution. */
  givesHelp: boolean;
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
        <button type="submit">Run this input</button> <small>Each value is JSON.</small>
      </p>
    </form>
  );
}

export function ProblemPage({ description, author, attempts, opened, givesHelp, work }: ProblemPageProps) {
  const { id, starter, starterFile, examples, signature } = description;
  const hasRuns = examples.some(({ args }) => args.length > 0);
  const data: WorkspaceData = {
    problem: id,
    author,
    // Its opening comment repeats the constraints, which stand beside the editor here.
    starter: signature ? starter.replace(/^(\/\/.*\n)+\n/, '') : starter,
    file: starterFile,
    opened,
    maxSourceBytes: MAX_SOURCE_BYTES,
    assignment: work
      ? { id: work.assignment.id, isRunning: isRunning(work.clock), draft: work.draft?.source ?? null }
      : null,
  };
  return (
    <>
      <section id="reading" class="pane" aria-label="Problem and result">
        {work && <AssignmentStrip {...work} />}
        <div class="strip">
          <Tabs label="Problem" tabs={{ statement: 'Statement', result: 'Result', attempts: 'Attempts' }} />
          {givesHelp && <a href={`${problemPath(id)}/reference`}>Reference</a>}
        </div>
        <div {...panel('statement')}>
          <Statement problem={description} />
        </div>
        <div {...panel('result')} hidden>
          <p class="empty">Submit your solution, and its tests appear here as they run.</p>
        </div>
        <div {...panel('attempts')} hidden>
          <Attempts results={attempts} />
        </div>
      </section>
      <section class="pane" aria-label="Your solution">
        <div class="strip tools">
          <button type="button" id="upload" class="quiet">
            Upload
          </button>
          <input id="file" type="file" accept=".ts,.js,.mts,.mjs,.cts,.cjs,.txt" hidden />
          <button type="button" id="reset" class="quiet" title="Go back to the starter file">
            Reset
          </button>
          <small id="notice" role="status" />
          <button type="button" id="run" title="Ctrl+Shift+Enter" hidden={!hasRuns}>
            Run examples
          </button>
          <button type="button" id="submit" class="primary" aria-keyshortcuts="Control+Enter">
            Submit <kbd class="wide-only">Ctrl+Enter</kbd>
          </button>
        </div>
        <div id="editor" data-workspace={JSON.stringify(data)}>
          <noscript>
            <p class="empty">The editor needs JavaScript.</p>
          </noscript>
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
            <p class="dim">Run the examples as often as you like. Only a submission is recorded.</p>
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
