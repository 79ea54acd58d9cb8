import { provideModule } from './provide';

provideModule('events', require('events/'));
