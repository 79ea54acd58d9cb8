/** Tells the priority queues that the solution reads results as `{ element, priority }`. See ../queue-form.ts. */
import { provideModule } from './provide';

provideModule('reads queue entries', true);
