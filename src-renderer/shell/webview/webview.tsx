import './webview.css';
import { useLayoutEffect, useRef } from 'preact/hooks';
import * as v from 'valibot';
import type { Disposable } from '../../../src-shared/base/disposable';
import { Emitter } from '../../../src-shared/base/emitter';
import { unreachable } from '../../../src-shared/base/errors';
import { editorSettings } from '../../../src-shared/editing/settings/editor-settings';
import {
  fromWebviewSchema,
  webviewOrigin,
  webviewsService,
  type FromWebview,
  type ToWebview,
  type WebviewContent,
} from '../../../src-shared/protocol/webviews';
import type { Workbench } from '../workbench';
import { watchTheme, webviewTheme } from './webview-theme';

/** Messages for a page that is not loaded wait, up to this many. */
const MAX_WAITING_MESSAGES = 10_000;

/** An extension's page. It runs while a `WebviewFrame` shows it, and is rebuilt from its content each time. */
export class Webview implements Disposable {
  /** What the page stored with `setState`. */
  state: unknown;
  private content: WebviewContent | null = null;
  private frame: HTMLIFrameElement | null = null;
  private port: MessagePort | null = null;
  private loaded = false;
  private loads = 0;
  private waiting: unknown[] = [];
  private readonly received = new Emitter<unknown>();
  private readonly stateChanged = new Emitter<unknown>();
  readonly onMessage = this.received.listen;
  readonly onDidChangeState = this.stateChanged.listen;

  /** `id` is a random UUID. Files are addressed as `webviewOrigin(id)` followed by the path of their file URL. */
  constructor(
    private readonly workbench: Workbench,
    readonly id: string,
  ) {}

  /** Reloads the page, unless only the permitted folders have changed. */
  setContent(content: WebviewContent): void {
    const before = this.content;
    this.content = content;
    if (before?.html !== content.html || before.scripts !== content.scripts) this.load();
    else this.workbench.peer.notifier(webviewsService).setRoots(this.id, content.roots);
  }

  /** Delivered in order, once the page's load handlers have run. */
  post(value: unknown): void {
    if (this.loaded) this.send({ kind: 'message', value });
    else if (this.waiting.length < MAX_WAITING_MESSAGES) this.waiting.push(value);
  }

  dispose(): void {
    this.content = null;
    this.disconnect();
    this.workbench.peer.notifier(webviewsService).withdraw(this.id);
  }

  /** Runs the page in the frame until `signal` aborts. */
  showIn(frame: HTMLIFrameElement, signal: AbortSignal): void {
    this.frame = frame;
    const onHandshake = ({ source, origin, data, ports: [port] }: MessageEvent<unknown>): void => {
      if (source !== frame.contentWindow || origin !== webviewOrigin(this.id) || data !== 'potamus-webview' || !port)
        return;
      this.disconnect();
      this.port = port;
      port.onmessage = (event) => v.is(fromWebviewSchema, event.data) && this.receive(event.data, frame);
      this.send(this.theme());
    };
    addEventListener('message', onHandshake, { signal });
    watchTheme(() => this.send(this.theme()), signal);
    signal.addEventListener('abort', () => {
      if (this.frame !== frame) return;
      this.frame = null;
      this.disconnect();
    });
    this.load();
  }

  private load(): void {
    const { content, frame } = this;
    this.disconnect();
    if (!content || !frame) return;
    const load = ++this.loads;
    // Until the new page is there, a late handshake of the old one must not take its messages.
    frame.removeAttribute('src');
    const publishing = this.workbench.peer
      .client(webviewsService)
      .publish(this.id, content, { state: this.state, theme: this.theme() })
      .then(() => {
        if (load !== this.loads) return;
        frame.dataset.api = content.api;
        frame.src = `${webviewOrigin(this.id)}/`;
      });
    this.workbench.inBackground('Showing a webview failed', publishing);
  }

  private receive(message: FromWebview, frame: HTMLIFrameElement): void {
    const hasFocus = document.activeElement === frame;
    switch (message.kind) {
      case 'loaded':
        this.loaded = true;
        return this.waiting.splice(0).forEach((value) => this.post(value));
      case 'message':
        return this.received.fire(message.value);
      case 'state':
        this.state = message.value;
        return this.stateChanged.fire(message.value);
      case 'link':
        return this.workbench.inBackground('Opening the link failed', this.workbench.native.openExternal(message.url));
      // Events do not leave a frame, so the window is told as if they had.
      case 'focus':
        return void (hasFocus && frame.dispatchEvent(new FocusEvent('focusin', { bubbles: true })));
      case 'key':
        // A page may use Escape without saying so, and only a dialog has a better claim to it.
        if (message.press.key === 'Escape' && !frame.closest('dialog')) return;
        return void (
          hasFocus &&
          frame.dispatchEvent(new KeyboardEvent('keydown', { ...message.press, bubbles: true, cancelable: true }))
        );
      default:
        return unreachable(message);
    }
  }

  private send(message: ToWebview): void {
    this.port?.postMessage(message);
  }

  private disconnect(): void {
    this.port?.close();
    this.port = null;
    this.loaded = false;
  }

  private theme(): ToWebview {
    const { settings } = this.workbench;
    return webviewTheme({
      family: settings.get(editorSettings.fontFamily),
      size: settings.get(editorSettings.fontSize),
    });
  }
}

export function WebviewFrame({ webview, title }: { webview: Webview; title: string }) {
  const frame = useRef<HTMLIFrameElement>(null);
  useLayoutEffect(() => {
    const showing = new AbortController();
    if (frame.current) webview.showIn(frame.current, showing.signal);
    return () => showing.abort();
  }, [webview]);
  // "Same origin" is the webview's own. It gets no pop-ups, no dialogs and no hold on the window.
  return (
    <iframe
      ref={frame}
      class="webview"
      title={title}
      sandbox="allow-scripts allow-same-origin allow-forms allow-downloads allow-pointer-lock"
    />
  );
}
