/* eslint-disable no-restricted-globals -- this code runs in a page */
import type { FromWebview, ToWebview, WebviewContent } from '../../../../src-shared/protocol/webviews';

export interface BridgeStart {
  readonly api: WebviewContent['api'];
  readonly state: unknown;
  readonly theme: unknown;
}

/**
 * Runs first in every webview's page. It is sent there as source text, so it may use nothing from outside itself.
 * Its traffic with the editor goes over a private port, which leaves the page's `message` event to the page.
 */
export function installPageBridge(start: BridgeStart): void {
  const { port1: port, port2: editorsEnd } = new MessageChannel();
  const send: (message: FromWebview) => void = port.postMessage.bind(port);
  const asJson = (value: unknown): unknown => (value === undefined ? undefined : JSON.parse(JSON.stringify(value)));
  const postMessage = (value: unknown): void => send({ kind: 'message', value: asJson(value) });
  const listeners: ((value: unknown) => void)[] = [];
  let { state } = start;
  let acquired = false;

  let theme = start.theme as Extract<ToWebview, { kind: 'theme' }>;
  const applyTheme = (): void => {
    for (const [name, value] of Object.entries(theme.variables))
      document.documentElement.style.setProperty(name, value);
    const body = document.body as HTMLElement | null;
    body?.classList.remove('vscode-light', 'vscode-dark', 'vscode-high-contrast');
    body?.classList.add(...theme.bodyClass.split(' '));
  };
  applyTheme();
  // Scripts in the body expect its class to be there already.
  const awaitingBody = new MutationObserver(() => {
    if (!document.body) return;
    awaitingBody.disconnect();
    applyTheme();
  });
  awaitingBody.observe(document.documentElement, { childList: true });

  port.onmessage = ({ data }: MessageEvent<ToWebview>) => {
    if (data.kind === 'theme') {
      theme = data;
      return applyTheme();
    }
    dispatchEvent(new MessageEvent('message', { data: data.value, origin: location.origin }));
    for (const listener of listeners) listener(data.value);
  };

  const vscodeGlobals = {
    acquireVsCodeApi() {
      if (acquired) throw new Error('acquireVsCodeApi may be called only once');
      acquired = true;
      const setState = (value: unknown): unknown => {
        state = value;
        send({ kind: 'state', value: asJson(value) });
        return value;
      };
      return Object.freeze({ postMessage, getState: () => state, setState });
    },
  };
  const hbuilderxGlobals = {
    hbuilderx: {
      postMessage,
      onDidReceiveMessage: (listener: (value: unknown) => void) => void listeners.push(listener),
    },
  };
  Object.assign(window, start.api === 'vscode' ? vscodeGlobals : hbuilderxGlobals);

  // The timers let the page's own handlers of these events run first.
  addEventListener('DOMContentLoaded', () => {
    if (start.api === 'hbuilderx') setTimeout(() => dispatchEvent(new Event('hbuilderxReady')));
  });
  addEventListener('load', () => setTimeout(() => send({ kind: 'loaded' })));
  addEventListener('focus', () => send({ kind: 'focus' }));
  addEventListener('keydown', (event) => {
    const { key, code, ctrlKey, shiftKey, altKey, metaKey } = event;
    const mayBeShortcut = ctrlKey || metaKey || altKey || /^(F\d+|Escape)$/.test(key);
    if (!event.isTrusted || event.defaultPrevented || !mayBeShortcut) return;
    send({ kind: 'key', press: { key, code, ctrlKey, shiftKey, altKey, metaKey } });
  });
  addEventListener('click', (event) => {
    const link = event.composedPath().find((node) => node instanceof HTMLAnchorElement);
    if (!link?.href || event.defaultPrevented || link.hasAttribute('download') || link.protocol === 'javascript:')
      return;
    if (link.getAttribute('href')?.startsWith('#')) return;
    event.preventDefault();
    if (link.origin !== location.origin) send({ kind: 'link', url: link.href });
  });

  parent.postMessage('potamus-webview', '*', [editorsEnd]);
}
