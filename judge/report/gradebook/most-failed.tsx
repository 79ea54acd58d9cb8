import type { Gradebook } from '../../classes/gradebook';
import type { Report } from '../../result';
import { Bar } from '../html/bar';
import { visible } from '../html/visible';

interface Props {
  book: Gradebook;
  reportOf(resultId: number): Report | undefined;
}

const MAX_TESTS = 12;

/** A test that was skipped tells nothing of what the class found hard, and is not counted. */
function failuresIn({ book, reportOf }: Props): { problem: string; test: string; failed: number; of: number }[] {
  return book.assignment.problems.flatMap(({ id: problem }) => {
    const counts = new Map<string, number>();
    let of = 0;
    for (const { problems } of book.students) {
      const { resultId } = problems[problem];
      const result = resultId === null ? undefined : reportOf(resultId)?.result;
      if (!result || result.verdict === 'judge-error' || result.verdict === 'compile-error') continue;
      of++;
      const failed = result.tests.filter(({ verdict }) => verdict !== 'accepted' && verdict !== 'skipped');
      for (const name of new Set(failed.map((test) => test.name))) counts.set(name, (counts.get(name) ?? 0) + 1);
    }
    return Array.from(counts, ([test, failed]) => ({ problem, test, failed, of }));
  });
}

/** The tests that most students fail, in the attempts that count. It names hidden tests, so it is for teachers. */
export function MostFailed(props: Props) {
  const failures = failuresIn(props).sort((a, b) => b.failed - a.failed);
  return (
    <section>
      <h2>Tests most often failed</h2>
      {failures.length === 0 ? (
        <p class="dim">No test has failed.</p>
      ) : (
        <div class="card scrolls">
          <table class="rows" aria-label="Tests most often failed">
            <thead>
              <tr>
                <th>Problem</th>
                <th>Test</th>
                <th class="figure">Failed by</th>
                <th class="wide-only">Share</th>
              </tr>
            </thead>
            <tbody>
              {failures.slice(0, MAX_TESTS).map(({ problem, test, failed, of }) => (
                <tr>
                  <td>{visible(problem)}</td>
                  <td>{visible(test)}</td>
                  <td class="figure">
                    {failed} of {of}
                  </td>
                  <td class="wide-only">
                    <Bar share={failed / of} tone="bad" />
                  </td>
                </tr>
              ))}
            </tbody>
          </table>
        </div>
      )}
    </section>
  );
}
