import { app, session } from 'electron';
import { APP_PAGE } from './app-page';

/** No page navigates, opens a window or gets a permission, except that the editor's own may list the fonts. */
export function restrictWebContent(): void {
  const { defaultSession } = session;
  defaultSession.setPermissionRequestHandler((_contents, _permission, answer) => answer(false));
  defaultSession.setPermissionCheckHandler(
    (_contents, permission: string, origin) => permission === 'local-fonts' && origin === new URL('/', APP_PAGE).href,
  );
  // Chromium would download dictionaries.
  defaultSession.setSpellCheckerEnabled(false);
  defaultSession.setSpellCheckerLanguages([]);
  app.on('web-contents-created', (_event, contents) => {
    contents.setWindowOpenHandler(() => ({ action: 'deny' }));
    contents.on('will-navigate', (event) => event.preventDefault());
    contents.on('will-attach-webview', (event) => event.preventDefault());
  });
}
