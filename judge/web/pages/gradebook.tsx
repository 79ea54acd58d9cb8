import { type Clock, isRunning } from '../../classes/clock';
import type { Gradebook } from '../../classes/gradebook';
import { MostFailed } from '../../report/gradebook/most-failed';
import { GradebookTable } from '../../report/html/gradebook-table';
import { visible } from '../../report/html/visible';
import type { Report } from '../../result';
import { assignmentPath, studentPath } from '../addresses';
import { ClockChip } from './clock';

interface GradebookProps {
  book: Gradebook;
  clocks: { name: string; clock: Clock }[];
  reportOf(resultId: number): Report;
}

export const EXPORTS = { csv: 'CSV', canvas: 'For Canvas', moodle: 'For Moodle', json: 'JSON' };

export function GradebookPage({ book, clocks, reportOf }: GradebookProps) {
  const { id, title, minutes } = book.assignment;
  const running = minutes === undefined ? [] : clocks.filter(({ clock }) => isRunning(clock));
  return (
    <>
      <div class="spread">
        <h1>Gradebook: {visible(title)}</h1>
        {Object.entries(EXPORTS).map(([format, name]) => (
          <a class="button" href={`${assignmentPath(id)}/gradebook?format=${format}`} download>
            {name}
          </a>
        ))}
      </div>
      <div id="live">
        {running.map(({ name, clock }) => (
          <p>
            <a href={studentPath(id, name)}>{visible(name)}</a> is at work <ClockChip clock={clock} />
          </p>
        ))}
        {book.students.length === 0 ? (
          <p class="empty">Nobody has a token yet, and nothing is handed in.</p>
        ) : (
          <GradebookTable book={book} hrefOf={({ name }) => studentPath(id, name)} />
        )}
        <MostFailed book={book} reportOf={reportOf} />
      </div>
    </>
  );
}
