import type { Context } from 'hono';
import { Layout, type PageProps } from '../web/pages/layout';
import type { SiteEnv } from './viewer';

/** Answers with a whole page. */
export function render(c: Context<SiteEnv>, page: Omit<PageProps, 'children'>, content: PageProps['children']) {
  return c.html(
    <Layout {...page} viewer={c.var.viewer} styleNonce={c.get('secureHeadersNonce')}>
      {content}
    </Layout>,
  );
}
