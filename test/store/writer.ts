/** A program that stores results as fast as it can, from a signal on standard input, and prints the id of each. */
import { writeSync } from 'node:fs';
import { Store } from '../../judge/store/store';
import { madeUpReport } from '../report/made-up-report';

const [db, count] = process.argv.slice(2);
const { result, submission } = madeUpReport('x'.repeat(2000));
const { id, submissionId, ...judged } = result;

// SQLite is loaded by now, so that all writers reach the file together.
new Store(':memory:').close();
writeSync(1, 'ready\n');
process.stdin.once('data', () => {
  const store = new Store(db);
  for (let i = 0; i < Number(count); i++) {
    writeSync(1, `${store.add(submission, { result: judged, imports: {}, largeInputs: {} }).id}\n`);
  }
  store.close();
});
