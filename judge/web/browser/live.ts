import { element, showHtml } from './dom';

/** Shows a submission's tests in `panel` as they end, and then its result. */
export function followSubmission(id: number, panel: HTMLElement): Promise<void> {
  const status = element('h2', { role: 'status', textContent: 'Submitted' });
  const progress = element('progress', { ariaLabel: 'Tests run' });
  const rows = element('div');
  const card = element('section', { className: 'card live' });
  card.append(status, progress, rows);
  panel.replaceChildren(card);

  const restart = (words: string): void => {
    status.textContent = words;
    progress.removeAttribute('value');
    rows.replaceChildren();
  };
  const events = new EventSource(`/submissions/${id}/live`);
  events.addEventListener('queued', () => restart('Waiting in the queue…'));
  events.addEventListener('running', () => restart('Judging…'));
  events.addEventListener('test', ({ data }) => {
    const { html, index, total, verdict } = JSON.parse(data);
    // The newest stays in view, under the bar.
    rows.insertAdjacentHTML('afterbegin', html);
    Object.assign(progress, { max: total, value: index + 1 });
    const doing = rows.querySelector('.test.bad') ? 'Finding the cause…' : 'Finishing…';
    if (index + 1 === total) status.textContent = verdict ? `${verdict}. ${doing}` : doing;
  });
  return new Promise<void>((resolve, reject) => {
    events.addEventListener('done', ({ data }) => {
      showHtml(panel, JSON.parse(data).html);
      panel.scrollTop = 0;
      resolve();
    });
    events.addEventListener('error', () => {
      // While the server is only unreachable the browser tries again by itself, and the submission is safe on disk.
      if (events.readyState !== EventSource.CLOSED) restart('Reconnecting to the server…');
      else reject(new Error('The connection was lost. The result will appear in your history.'));
    });
  }).finally(() => events.close());
}
