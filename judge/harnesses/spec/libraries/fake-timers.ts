export { install, timers } from '@sinonjs/fake-timers';
