/** The program of a box that only shows that boxes can start. */
import { readRequest, sendReply } from './box-io';

sendReply({ kind: 'ready' });
readRequest();
