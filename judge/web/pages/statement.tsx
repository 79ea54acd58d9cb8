import { raw } from 'hono/html';
import MarkdownIt from 'markdown-it';
import type { ProblemDescription } from '../../core/problem';
import { Snippet } from '../../report/html/code';
import { topicTitle } from './catalogue';

/** HTML in a statement stays text. */
const markdown = new MarkdownIt({ html: false });
/** A longer example has its result on a line of its own. */
const EXAMPLE_WIDTH = 56;

function exampleText({ call, result }: ProblemDescription['examples'][number]): string {
  return result === null ? call : `${call}${call.length + result.length > EXAMPLE_WIDTH ? '\n' : ' '}// ${result}`;
}

export function Statement({ problem }: { problem: ProblemDescription }) {
  return (
    <div class="statement">
      <h1>{problem.title}</h1>
      <p class="chips">
        <span class="chip">{topicTitle(problem.topic)}</span>
        {problem.complexity && <span class="chip">Expected time {problem.complexity}</span>}
        <span class="chip">{problem.memoryMb} MB</span>
      </p>
      <div class="prose">{raw(markdown.render(problem.statement))}</div>
      {problem.signature && <Snippet code={problem.signature} />}
      {problem.examples.length > 0 && <h2>Examples</h2>}
      {problem.examples.map((example) => (
        <Snippet code={exampleText(example)} />
      ))}
      {problem.constraints.length > 0 && <h2>Constraints</h2>}
      <ul>
        {problem.constraints.map((line) => (
          <li>{line}</li>
        ))}
      </ul>
    </div>
  );
}
