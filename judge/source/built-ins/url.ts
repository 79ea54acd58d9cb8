import 'core-js/modules/web.url';
import 'core-js/modules/web.url.can-parse';
import 'core-js/modules/web.url.parse';
import 'core-js/modules/web.url.to-json';
import 'core-js/modules/web.url-search-params';
import 'core-js/modules/web.url-search-params.size';
import { provideModule } from './provide';

provideModule('url', {
  URL,
  URLSearchParams,
  fileURLToPath: (url: string | URL) => decodeURIComponent(new URL(url).pathname),
  pathToFileURL: (path: string) => new URL(path, 'file:///'),
});
