import { app, BrowserWindow, dialog, nativeTheme, type IpcMainEvent } from 'electron';
import { join } from 'node:path';
import { oncePer } from '../../src-shared/base/once-per';
import { within } from '../../src-shared/base/time-limit';
import { CONNECT_CHANNEL, MESSAGE_CHANNEL } from '../../src-shared/protocol/page-bridge';
import type { Port } from '../../src-shared/protocol/peer';
import type { Client } from '../../src-shared/protocol/service';
import {
  windowEvents,
  windowService,
  type CloseReason,
  type OpenRequest,
  type WindowAction,
  type WindowEvents,
} from '../../src-shared/protocol/window';
import { requestForPaths } from '../cli/open-request';
import type { Application, Session } from '../session';
import { APP_PAGE } from './app-page';
import { loadBundle } from './code-cache';
import { showNativeMenu } from './native-menu';
import type * as PageServices from './page-services.entry';
import { openingBounds, type WindowPlace } from './window-places';

const WILL_CLOSE_LIMIT_MS = 10_000;
/** A page that crashes more often than this within the period is not reloaded unasked. */
const CRASH_LIMIT = { count: 3, periodMs: 30_000 };

const pageServicesOf = oncePer(
  ({ paths }: Application) => loadBundle('page-services', paths.stateDir) as typeof PageServices,
);

export interface WindowInit {
  readonly place: WindowPlace;
  readonly request: OpenRequest;
  readonly opener: EditorWindow | null;
  openWindow(request: OpenRequest): void;
}

/** One window, and the session of the page that it shows now. */
export class EditorWindow {
  readonly id: string;
  readonly browser: BrowserWindow;
  private session: Session | null = null;
  private deliver: (message: unknown) => void = () => undefined;
  /** Set while the page is ready for requests. */
  private page: Client<WindowEvents> | null = null;
  private readonly waitingForPage: { request: OpenRequest; resolve: (page: Client<WindowEvents>) => void }[] = [];
  private responsive = true;
  private crashTimes: number[] = [];

  constructor(
    private readonly application: Application,
    private readonly init: WindowInit,
  ) {
    this.id = init.place.id;
    this.browser = new BrowserWindow({
      ...openingBounds(init.place),
      minWidth: 480,
      minHeight: 320,
      title: 'Potamus',
      show: false,
      icon: join(__dirname, 'icon.png'),
      backgroundColor: nativeTheme.shouldUseDarkColors ? '#1b1e24' : '#ffffff',
      webPreferences: {
        preload: join(__dirname, 'preload.js'),
        sandbox: true,
        contextIsolation: true,
        spellcheck: false,
        // The journal's timers must keep their pace behind other windows.
        backgroundThrottling: false,
        v8CacheOptions: 'bypassHeatCheckAndEagerCompile',
      },
    });

    const contents = this.browser.webContents;
    const fromOwnPage = ({ senderFrame }: IpcMainEvent): boolean =>
      senderFrame?.parent === null && senderFrame.url === APP_PAGE;
    contents.ipc.on(CONNECT_CHANNEL, (event) => fromOwnPage(event) && this.startSession());
    contents.ipc.on(MESSAGE_CHANNEL, (event, message: unknown) => fromOwnPage(event) && this.deliver(message));
    contents.on('render-process-gone', () => void this.recoverFromCrash());
    this.browser.on('unresponsive', () => (this.responsive = false));
    this.browser.on('responsive', () => (this.responsive = true));
    this.browser.on('closed', () => this.endSession());
    this.load();
    // Only now, so that the page's process starts while the window appears.
    if (init.place.maximized) this.browser.maximize();
    this.browser.show();
    // Main has nothing else to do until the page asks for this.
    setImmediate(() =>
      pageServicesOf(application).firstSyntaxesOf({ app: application, windowId: this.id, request: init.request }),
    );
  }

  async open(request: OpenRequest, wait: boolean): Promise<boolean> {
    const page =
      this.page ??
      (await new Promise<Client<WindowEvents>>((resolve) => this.waitingForPage.push({ request, resolve })));
    return await page.open(request, wait);
  }

  bringToFront(): void {
    if (this.browser.isMinimized()) this.browser.restore();
    this.browser.focus();
  }

  /** A page that cannot answer is not asked. Quitting keeps its journal, but closing would drop it. */
  async mayClose(reason: CloseReason, byUser = true): Promise<boolean> {
    const unasked = reason === 'quit';
    return this.page && this.responsive ? await this.page.mayClose(reason, byUser).catch(() => unasked) : unasked;
  }

  async close(reason: CloseReason): Promise<void> {
    if (this.page && this.responsive)
      await within(WILL_CLOSE_LIMIT_MS, this.page.willClose(reason).catch(console.error), null);
    this.browser.destroy();
  }

  private load(): void {
    this.responsive = true;
    this.browser.loadURL(APP_PAGE).catch(console.error);
  }

  private startSession(): void {
    this.endSession();
    const { browser, application, init } = this;
    const port: Port = {
      post: (message) => browser.isDestroyed() || browser.webContents.send(MESSAGE_CHANNEL, message),
      listen: (receive) => (this.deliver = receive),
    };
    const opener = (): Session | null => init.opener?.session ?? null;
    const facts = { app: application, windowId: this.id, request: init.request, opener };
    const { servePage, startupOf, firstSyntaxesOf } = pageServicesOf(application);
    const session = (this.session = servePage(browser, port, facts));
    const { front } = session;
    front.serve(windowService, {
      start: () => ({
        startup: startupOf(session),
        syntaxes: firstSyntaxesOf(session),
        awaitedFiles: this.waitingForPage.flatMap(({ request }) => request.files),
      }),
      ready: () => {
        const page = (this.page = front.client(windowEvents));
        for (const { resolve } of this.waitingForPage.splice(0)) resolve(page);
      },
      perform: (action) => this.perform(action),
      openWindow: (request) => init.openWindow(request),
      classify: requestForPaths,
      setNativeMenu: (items) => showNativeMenu(items, front.notifier(windowEvents).nativeMenuChosen),
    });
  }

  private endSession(): void {
    this.page = null;
    this.session?.owned.dispose();
    this.session = null;
  }

  private perform(action: WindowAction): void {
    const { browser } = this;
    const actions: Record<WindowAction, () => void> = {
      close: () => browser.close(),
      quit: () => app.quit(),
      minimize: () => browser.minimize(),
      maximize: () => (browser.isMaximized() ? browser.unmaximize() : browser.maximize()),
      'full-screen': () => browser.setFullScreen(!browser.isFullScreen()),
      'developer-tools': () => browser.webContents.toggleDevTools(),
    };
    actions[action]();
  }

  private async recoverFromCrash(): Promise<void> {
    this.endSession();
    const now = Date.now();
    this.crashTimes = [...this.crashTimes.filter((time) => now - time < CRASH_LIMIT.periodMs), now];
    if (this.crashTimes.length > CRASH_LIMIT.count) {
      const { response } = await dialog.showMessageBox(this.browser, {
        type: 'error',
        message: 'This window keeps crashing.',
        detail: 'Your unsaved text is kept. "potamus --safe-mode" starts without plugins.',
        buttons: ['Reload', 'Quit'],
        cancelId: 1,
      });
      if (response === 1) return app.quit();
    }
    // Electron is still tearing the old page down during the crash event.
    setImmediate(() => this.browser.isDestroyed() || this.load());
  }
}
