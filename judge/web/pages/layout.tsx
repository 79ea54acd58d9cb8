import { raw } from 'hono/html';
import type { Child } from 'hono/jsx';
import { visible } from '../../report/html/visible';

const SECTIONS = { '/assignments': 'Assignments', '/': 'Problems', '/history': 'History', '/scoreboard': 'Scoreboard' };

export interface PageProps {
  title: string;
  section?: keyof typeof SECTIONS;
  /** The page has the editor, fills the window, and loads the script for it. */
  workspace?: boolean;
  children: Child;
}

interface LayoutProps extends PageProps {
  /** Nobody, before signing in. */
  viewer?: { author: string; signedIn: boolean; admin: boolean; hasAssignments: boolean; invitedTo?: string };
  /** The editor reads it from the style sheet's link. */
  styleNonce?: string;
}

function sectionsFor({ admin, hasAssignments, invitedTo }: NonNullable<LayoutProps['viewer']>): string[][] {
  const shown: Record<string, boolean> = {
    '/assignments': hasAssignments,
    '/': admin || !hasAssignments,
    '/scoreboard': invitedTo === undefined,
  };
  return Object.entries(SECTIONS).filter(([href]) => shown[href] ?? true);
}

export function Layout({ title, section, workspace, viewer, styleNonce, children }: LayoutProps) {
  return (
    <>
      {raw('<!doctype html>')}
      <html lang="en">
        <head>
          <meta charset="utf-8" />
          <meta name="viewport" content="width=device-width, initial-scale=1" />
          <title>{title} · tsjudge</title>
          <link rel="icon" href="/assets/icon.svg" />
          <link rel="stylesheet" href="/assets/site.css" nonce={styleNonce} />
          <script src="/assets/appearance.js" />
          <script type="module" src={`/assets/${workspace ? 'workspace' : 'pages'}.js`} />
        </head>
        <body class={workspace ? 'fills' : undefined}>
          <a class="skip" href="#main">
            Skip to the content
          </a>
          <header class="top">
            <a class="brand" href="/" aria-label="tsjudge">
              <img src="/assets/icon.svg" alt="" width="22" height="22" />
              <span class={viewer && 'wide-only'}>tsjudge</span>
            </a>
            {viewer && (
              <>
                <nav class="sections" aria-label="Site">
                  {sectionsFor(viewer).map(([href, name]) => (
                    <a href={href} aria-current={href === section ? 'page' : undefined}>
                      {name}
                    </a>
                  ))}
                </nav>
                <span class="who wide-only">
                  {visible(viewer.author)} {viewer.admin && <span class="chip">admin</span>}
                </span>
                {viewer.signedIn && (
                  <form method="post" action="/sign-out">
                    <button type="submit" class="quiet">
                      Sign out
                    </button>
                  </form>
                )}
              </>
            )}
            <button type="button" id="theme" class="quiet icon" aria-label="Theme">
              <svg viewBox="0 0 16 16" aria-hidden="true">
                <g class="system">
                  <circle cx="8" cy="8" r="6" />
                  <path d="M8 2a6 6 0 0 1 0 12z" fill="currentColor" />
                </g>
                <g class="light">
                  <circle cx="8" cy="8" r="3" />
                  <path d="M8 1v1m0 12v1M1 8h1m12 0h1M3 3l.8.8m8.4 8.4l.8.8M3 13l.8-.8m8.4-8.4l.8-.8" />
                </g>
                <path class="dark" d="M7 2a6 6 0 1 0 7 7.5A5 5 0 0 1 7 2z" />
              </svg>
            </button>
          </header>
          <main id="main" class={workspace ? 'workspace' : 'page'}>
            {children}
          </main>
        </body>
      </html>
    </>
  );
}
