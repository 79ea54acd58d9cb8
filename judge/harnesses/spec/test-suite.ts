import type { PlannedCase } from '../../core/plan';
import type { Script, ScriptModule } from '../../source/script';
import type { Dialect } from './protocol';

/** A problem's test files, compiled. Paths are from its folder. */
export interface TestSuite {
  folder: string;
  dialect: Dialect;
  /** The test files and all that they import. */
  modules: (ScriptModule & { file: string; source: string })[];
  /** The files that a submission stands in for. */
  solutions: string[];
  /** The modules that are handed out with the exercise, by their index. A solution that imports one gets the tests' own. */
  handedOut: number[];
  /** The files that tests or solutions may read. */
  dataFiles: string[];
  memoryMb: number;
}

/** One test of one file. */
export interface SpecCase extends PlannedCase {
  /** The index of the file among the suite's modules. */
  module: number;
  /** The names of all tests of that file, and this one's place among them. */
  names: string[];
  index: number;
  /** Where it is declared. */
  line: number | null;
  runSkipped: boolean;
}

/** A solution in the place of a suite's solution files. */
export interface SpecScript extends Script {
  /** For each of those files, its module and its text. Null where the submission lacks it. */
  slots: ({ module: number; source: string } | null)[];
}
