import { provideModule } from './provide';

provideModule('heap-js', require('heap-js'));
