import { randomUUID } from 'node:crypto';
import { raw } from 'hono/html';
import MarkdownIt from 'markdown-it';
import type { ProblemDescription } from '../../core/problem';
import { mathMl, replaceFormulas } from '../../report/formulas';
import { Snippet } from '../../report/html/code';
import { visible } from '../../report/html/visible';
import { problemPath } from '../addresses';
import { topicTitle } from './catalogue';
import { DifficultyChip } from './difficulty';

/** HTML in a statement stays text. */
const markdown = new MarkdownIt({ html: false });
/** A longer example has its result on a line of its own. */
const EXAMPLE_WIDTH = 56;

type Example = ProblemDescription['examples'][number];

/** A program's statement has formulas and figures. Each formula is kept from the Markdown parser behind a word. */
function statementHtml({ id, style, statement }: ProblemDescription): string {
  if (style !== 'program') return markdown.render(statement);
  const [word, formulas] = [randomUUID().replaceAll('-', ''), [] as string[]];
  const text = replaceFormulas(
    statement,
    (latex, isBlock) =>
      `${word}x${formulas.push(mathMl(latex, isBlock) ?? `<code>${markdown.utils.escapeHtml(latex)}</code>`) - 1}x`,
  );
  return markdown
    .render(text.replace(/(!\[[^\]]*\]\()(?=[\w.-]+\))/g, (start) => `${start}${problemPath(id)}/figures/`))
    .replace(/ (alt|title|href)="[^"]*"/g, (attribute) => (attribute.includes(word) ? '' : attribute))
    .replace(new RegExp(`${word}x(\\d+)x`, 'g'), (_, index) => formulas[index]);
}

function CallExample({ example: { call, result } }: { example: Example }) {
  return (
    <Snippet
      code={result === null ? call : `${call}${call.length + result.length > EXAMPLE_WIDTH ? '\n' : ' '}// ${result}`}
    />
  );
}

function StreamsExample({ example: { call, result } }: { example: Example }) {
  const parts = result === null ? { 'Dialogue (< to the program, > from it)': call } : { Input: call, Output: result };
  return (
    <div class="streams">
      {Object.entries(parts).map(([name, text]) => (
        <div>
          <p class="label">{name}</p>
          <pre class="code snippet">{visible(text)}</pre>
        </div>
      ))}
    </div>
  );
}

export function Hint({ text }: { text: string }) {
  return <li class="prose">{raw(markdown.renderInline(text))}</li>;
}

/** Only their number is here: browser/hints.ts fetches each when it is asked for. */
function Hints({ count }: { count: number }) {
  return (
    <section>
      <h2>Hints</h2>
      <ol id="hints" aria-live="polite" />
      <div id="hint-fault" />
      <button type="button" id="hint" data-count={count}>
        Show hint 1 of {count}
      </button>
    </section>
  );
}

interface StatementProps {
  problem: ProblemDescription;
  isBuiltIn: boolean;
  /** How many the viewer may have. */
  hints: number;
}

export function Statement({ problem, isBuiltIn, hints }: StatementProps) {
  const Shown = problem.style === 'program' ? StreamsExample : CallExample;
  return (
    <div class="statement">
      <h1>{problem.title}</h1>
      <p class="chips">
        <DifficultyChip difficulty={problem.difficulty} note={isBuiltIn ? 'model-labelled' : undefined} />
        <span class="chip">{topicTitle(problem.topic)}</span>
        {problem.complexity && <span class="chip">Expected time {problem.complexity}</span>}
        <span class="chip">{problem.memoryMb} MB</span>
      </p>
      <div class="prose">{raw(statementHtml(problem))}</div>
      {problem.signature && <Snippet code={problem.signature} />}
      {problem.examples.length > 0 && <h2>Examples</h2>}
      {problem.examples.map((example) => (
        <Shown example={example} />
      ))}
      {problem.constraints.length > 0 && <h2>Constraints</h2>}
      <ul>
        {problem.constraints.map((line) => (
          <li>{line}</li>
        ))}
      </ul>
      {hints > 0 && <Hints count={hints} />}
    </div>
  );
}
