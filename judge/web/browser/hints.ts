import { problemPath } from '../addresses';
import { byId } from './dom';
import { request } from './request';

/** Each press fetches one more hint. The page holds none until then. */
export async function showNextHint(problem: string, button: HTMLElement): Promise<void> {
  const [list, count] = [byId('hints'), Number(button.dataset.count)];
  const number = list.children.length + 1;
  list.insertAdjacentHTML('beforeend', await (await request(`${problemPath(problem)}/hints/${number}`)).text());
  byId('hint-fault').replaceChildren();
  button.textContent = `Show hint ${number + 1} of ${count}`;
  button.hidden = number === count;
  if (button.hidden) byId('statement').focus({ preventScroll: true });
  list.parentElement?.scrollIntoView({ block: 'nearest' });
}
