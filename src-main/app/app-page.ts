import { protocol } from 'electron';
import { readFileSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { join, sep } from 'node:path';
import { WEBVIEW_SCHEME } from '../../src-shared/protocol/webviews';
import { fileResponse } from '../plugins/extensions/webviews/file-response';
import type { Application } from '../session';

export const APP_SCHEME = 'potamus-app';
export const APP_PAGE = `${APP_SCHEME}://editor/index.html`;

// Inline styles are how CodeMirror themes itself.
const CONTENT_POLICY = [
  "default-src 'none'",
  "script-src 'self'",
  "worker-src 'self'",
  "style-src 'self' 'unsafe-inline'",
  "img-src 'self' data: blob:",
  "font-src 'self' data:",
  `frame-src ${WEBVIEW_SCHEME}:`,
  "base-uri 'none'",
  "form-action 'none'",
  "frame-ancestors 'none'",
].join('; ');

/** Oniguruma, which runs grammars, and Hunspell are WebAssembly. Only their workers may compile that. */
const policyFor = (url: string): string =>
  /\/(syntax|spelling)\.worker\.js$/.test(url)
    ? "default-src 'none'; script-src 'self' 'wasm-unsafe-eval'"
    : CONTENT_POLICY;

/** Named in a header, a page's script and styles are fetched while Electron is still setting the page up. */
function preloadsOf(page: string): string {
  const links = [...readFileSync(page, 'utf8').matchAll(/ (src|href)="([^"]+)"/g)];
  return links.map(([, kind, url]) => `<${url}>; rel=preload; as=${kind === 'src' ? 'script' : 'style'}`).join(', ');
}

const FILE_NOT_FOUND = -6;

/** Serves the editor's own page, and nothing else on the disk. */
export function serveAppPage({ paths }: Application): void {
  const root = join(paths.appDir, 'dist', 'renderer') + sep;
  const fileAt = (url: string): string | null => {
    const path = join(root, new URL(url).pathname);
    return path.startsWith(root) ? path : null;
  };
  const headersFor = (url: string): Record<string, string> => ({
    'content-security-policy': policyFor(url),
    ...(url === APP_PAGE && { link: preloadsOf(join(root, 'index.html')) }),
  });
  /* eslint-disable @typescript-eslint/no-deprecated -- docs/contributing/benchmarks.md has the cost of the other way. */
  if (typeof protocol.registerFileProtocol === 'function') {
    protocol.registerFileProtocol(APP_SCHEME, ({ url }, respond) => {
      const path = fileAt(url);
      respond(path === null ? { error: FILE_NOT_FOUND } : { path, headers: headersFor(url) });
    });
    return;
  }
  /* eslint-enable @typescript-eslint/no-deprecated */
  protocol.handle(APP_SCHEME, async ({ url }) => {
    const path = fileAt(url);
    return fileResponse(url, path === null ? null : await readFile(path).catch(() => null), headersFor(url));
  });
}
