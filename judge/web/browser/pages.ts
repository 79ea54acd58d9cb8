/** The script of every page but a problem's. Those pages can be read without it. */
import { localTimes } from './dom';
import { enableSearch } from './search';

localTimes(document);
if (document.getElementById('search')) enableSearch();
