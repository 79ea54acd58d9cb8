import { provideGlobals, provideModule } from './provide';

const lodash = require('lodash');

provideGlobals({ _: lodash });
provideModule('lodash', lodash);
for (const name of Object.keys(lodash)) provideModule(`lodash/${name}`, lodash[name]);
