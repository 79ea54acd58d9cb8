import { provideModule } from './provide';

provideModule('mathjs', require('mathjs/lib/browser/math.js'));
