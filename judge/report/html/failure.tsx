import type { FailingCase } from '../../result';
import { Snippet } from './code';
import { Drawings } from './drawings';
import { visible } from './visible';

export function Log({ log, title }: { log: string; title: string }) {
  if (log === '') return null;
  return (
    <>
      <p class="label">{title}</p>
      <pre class="code log">{visible(log)}</pre>
    </>
  );
}

/** Named values, one under the other so that they can be compared. Those that are null are left out. */
export function Answers({ rows }: { rows: [name: string, value: string | null, tone: string][] }) {
  return (
    <dl class="answers">
      {rows.map(
        ([name, value, tone]) =>
          value !== null && (
            <>
              <dt>{name}</dt>
              <dd class={tone}>{visible(value)}</dd>
            </>
          ),
      )}
    </dl>
  );
}

/** An assertion's own message, with the two sides of its difference coloured. */
function Difference({ text }: { text: string }) {
  const toneOf = (line: string) =>
    /^(- |Expected)/.test(line) ? 'good' : /^(\+ |Received)/.test(line) ? 'bad' : undefined;
  return (
    <pre class="code difference">
      {text.split('\n').map((line) => (
        <span class={toneOf(line)}>{`${visible(line)}\n`}</span>
      ))}
    </pre>
  );
}

/** An input on which a solution failed: the call, both answers, the cause, and what it logged. */
export function Failure({ failure }: { failure: FailingCase }) {
  const { text, message, log, detail, testLine } = failure;
  if (testLine || detail) {
    return (
      <>
        <p class="label">{testLine ? visible(`${testLine.file}, line ${testLine.line}`) : 'Input'}</p>
        <Snippet code={text.call} />
        {detail ? <Difference text={detail} /> : <Answers rows={[['Cause', message, 'bad']]} />}
        <Log log={log} title="Logged on it" />
      </>
    );
  }
  // A sequence's text has the failing call marked already.
  const addsNothing = message.replace(/^call [\d,]+: /, '') === `expected ${text.expected}, got ${text.actual}`;
  return (
    <>
      <Snippet code={text.call} />
      <Answers
        rows={[
          ['Expected', text.expected, 'good'],
          ['Got', text.actual, text.actual === text.expected ? '' : 'bad'],
          ['Cause', addsNothing ? null : message, 'bad'],
        ]}
      />
      <Drawings drawings={failure.drawings ?? []} />
      <Log log={log} title="Logged on it" />
    </>
  );
}
