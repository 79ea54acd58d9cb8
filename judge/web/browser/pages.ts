/** The script of every page but a problem's. Those pages can be read without it. */
import { runClocks } from './clock';
import { localTimes } from './dom';
import { keepFresh } from './refresh';
import { enableSearch } from './search';

localTimes(document);
runClocks();
for (const part of document.querySelectorAll<HTMLElement>('#live')) keepFresh(part);
if (document.getElementById('search')) enableSearch();
