// Most of main's code. It is a bundle of its own, so that it can load while the first page's process starts.
import type { BrowserWindow } from 'electron';
import { disposable, Disposables } from '../../src-shared/base/disposable';
import { Peer, type Port } from '../../src-shared/protocol/peer';
import { serveSession } from '../serve-session';
import type { Session } from '../session';
import { desktopNative } from './native';
import { servePrinting } from './printing';
import { serveWebviews } from './webviews';

export { firstSyntaxesOf } from '../languages/first-syntaxes';
export { startupOf } from '../storage/serve-stored-values';

export function servePage(
  browser: BrowserWindow,
  port: Port,
  facts: Omit<Session, 'front' | 'native' | 'owned'>,
): Session {
  const front = new Peer(port, { checkedOnly: true });
  const session: Session = { ...facts, front, native: desktopNative(facts.app, browser), owned: new Disposables() };
  session.owned.add(disposable(() => front.close()));
  serveSession(session);
  servePrinting(session, browser);
  serveWebviews(session);
  return session;
}
