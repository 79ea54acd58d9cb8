import { provideModule } from './provide';

provideModule('path', require('path-browserify'));
