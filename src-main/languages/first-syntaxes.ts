import { basename } from 'node:path';
import { toJson } from '../../src-shared/protocol/json';
import { FRONT_SYNTAX_KEY, type FirstSyntaxes } from '../../src-shared/protocol/syntaxes';
import { detectSyntax, PLAIN_TEXT } from '../../src-shared/syntax/detect';
import type { Session } from '../session';
import { catalogueOf } from './live-catalogue';

/** The language is that of the first file that the window was asked for, or else of the tab that it had in front. */
export function firstSyntaxesOf(session: Pick<Session, 'app' | 'windowId' | 'request'>): FirstSyntaxes {
  const { app, windowId, request } = session;
  const catalogue = catalogueOf(app);
  const [file] = request.files;
  const guess = file
    ? (request.syntaxId ?? detectSyntax(catalogue.current.claimants, basename(file.path), ''))
    : app.stores.windowState(windowId).values[FRONT_SYNTAX_KEY];
  const id = typeof guess === 'string' ? guess : PLAIN_TEXT;
  const index = toJson(catalogue.index);
  try {
    return { index, id, language: catalogue.languageAsJson(id) };
  } catch {
    // The window must start all the same. It asks again, and then reports the failure.
    return { index, id, language: toJson(null) };
  }
}
