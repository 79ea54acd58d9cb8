/** Loads the command's bundle with the bytecode of its last run. */
import { requireCompiled, saveCompiledCode } from '../platform/compiled-code';
import { packageFile } from '../platform/package-root';

requireCompiled(packageFile('dist', 'cli-main.cjs'), /^[a-z]+$/.exec(process.argv[2])?.[0]);
process.once('exit', saveCompiledCode);
