import type { ProblemDescription, SourceFile } from '../../core/problem';
import { Listing } from '../../report/html/code';
import { splitLines } from '../../report/wording';
import { problemPath } from '../addresses';

/** Folded, so that a stray click spoils nothing. */
export function ReferencePage({ problem, files }: { problem: ProblemDescription; files: SourceFile[] }) {
  return (
    <>
      <div class="heading">
        <h1>{problem.title}: the reference solution</h1>
        <a class="button" href={problemPath(problem.id)}>
          Back to the problem
        </a>
      </div>
      {files.length === 0 && <p class="empty">This problem comes with no reference solution.</p>}
      <details class="rest" hidden={files.length === 0}>
        <summary>Show the solution</summary>
        {files.map(({ name, source }) => (
          <section class="card">
            <h2>{name}</h2>
            <Listing lines={splitLines(source)} />
          </section>
        ))}
      </details>
    </>
  );
}
