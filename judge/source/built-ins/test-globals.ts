/** Tests that a file keeps below its solution are declared, and not run. */
import { providedModule, provideGlobals } from './provide';

const { describe, it, test, expect, beforeEach, afterEach } = providedModule<Record<string, unknown>>('test');

provideGlobals({ describe, it, test, expect, beforeEach, afterEach });
