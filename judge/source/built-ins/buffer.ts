import { provideGlobals, provideModule } from './provide';

const buffer = require('buffer/');

provideGlobals({ Buffer: buffer.Buffer });
provideModule('buffer', buffer);
