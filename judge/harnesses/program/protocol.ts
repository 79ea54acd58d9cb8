/**
 * What passes between a thread and the process of one case. Fd 0 is the input and fd 1 the output. Fd 3 brings the
 * program, and takes back the error that ended it. Fd 8 is the file that HackerRank's template calls OUTPUT_PATH.
 */
import type { BoxModule } from '../../source/wrap';

export const CHANNEL_FD = 3;
export const OUTPUT_PATH_FD = 8;

export interface ProgramRequest {
  modules: BoxModule[];
  builtIns: string[];
  args: string[];
}
