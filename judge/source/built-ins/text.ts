import { TextDecoder, TextEncoder } from '@exodus/bytes/encoding-lite.js';
import { provideGlobals } from './provide';

provideGlobals({ TextEncoder, TextDecoder });
