import { app } from 'electron';
import { within } from '../../src-shared/base/time-limit';
import { openRequest, type OpenRequest } from '../../src-shared/protocol/window';
import type { Application } from '../session';
import { EditorWindow } from './editor-window';
import { placeOf, storedPlaces, storePlaces, type WindowPlace } from './window-places';

export interface Launch {
  readonly request: OpenRequest;
  readonly newWindow: boolean;
  readonly wait: boolean;
}

/** Tells a waiting program whether the user finished with its files. */
export type WaitReport = (finished: boolean) => Promise<void> | void;

const REPORT_LIMIT_MS = 1000;

/** The first window always has this id, so its tabs come back even if the list of windows is lost. */
const FIRST_WINDOW = 'main';

/** Opens and closes the windows. Closing the last one is quitting, so its tabs come back. */
export class Windows {
  /** Most recently focused first. */
  private all: EditorWindow[] = [];
  private readonly closing = new Set<EditorWindow>();
  private readonly waits = new Set<Promise<void>>();
  private quitting = false;
  private exitStatus = 0;

  constructor(private readonly application: Application) {
    app.on('before-quit', (event) => {
      event.preventDefault();
      this.quit().catch(console.error);
    });
    // Having a listener stops Electron from quitting before the state is stored.
    app.on('window-all-closed', () => undefined);
  }

  restore(request: OpenRequest): void {
    const [front = { id: FIRST_WINDOW }, ...behind] = storedPlaces(this.application);
    for (const place of behind.reverse()) this.create(place, openRequest({}), null);
    this.create(front, request, null);
    // Electron, which has set its own handlers by now, would pass a signal off as the user's Quit.
    for (const signal of ['SIGTERM', 'SIGINT', 'SIGHUP']) {
      process.once(signal, () => void this.quit({ byUser: false }).catch(console.error));
    }
  }

  async open({ request, newWindow, wait }: Launch, opener: EditorWindow | null = null): Promise<boolean> {
    const window = (newWindow ? undefined : this.all[0]) ?? this.create({ id: crypto.randomUUID() }, request, opener);
    window.bringToFront();
    return await window.open(request, wait);
  }

  /** Opens the launch for a program that waits. The editor does not exit before that has its report. */
  async openAwaited(launch: Launch, report: WaitReport): Promise<void> {
    // It fails when the page crashes, or is ended with the files still open.
    const wait = this.open(launch)
      .catch(() => false)
      .then(report);
    this.waits.add(wait);
    await wait.finally(() => this.waits.delete(wait));
  }

  /** For a program that waits for this very process: its exit status is the report. */
  async openThenQuit(launch: Launch): Promise<void> {
    this.exitStatus = 1;
    await this.openAwaited(launch, (finished) => void (this.exitStatus = finished ? 0 : 1));
    // Quitting now would take their files from the programs that have begun to wait since.
    while (this.waits.size > 0) await Promise.allSettled(this.waits);
    await this.quit();
  }

  private create(place: WindowPlace, request: OpenRequest, opener: EditorWindow | null): EditorWindow {
    const window: EditorWindow = new EditorWindow(this.application, {
      place,
      request,
      opener,
      openWindow: (other) =>
        void this.open({ request: other, newWindow: true, wait: false }, window).catch(console.error),
    });
    const moveToFront = (): void => void (this.all = [window, ...this.all.filter((other) => other !== window)]);
    moveToFront();
    window.browser.on('focus', moveToFront);
    window.browser.on('close', (event) => {
      event.preventDefault();
      this.close(window).catch(console.error);
    });
    // Stored at once, so that a crash cannot orphan the new window's journal.
    this.storePlaces().catch(console.error);
    return window;
  }

  private async close(window: EditorWindow): Promise<void> {
    if (this.closing.has(window) || this.quitting) return;
    if (this.all.length === 1) return await this.quit();
    this.closing.add(window);
    try {
      if (!(await window.mayClose('close'))) return;
      this.all = this.all.filter((other) => other !== window);
      await window.close('close');
      this.application.stores.forgetWindow(window.id);
      await (this.all.length > 0 ? this.storePlaces() : this.quit());
    } finally {
      this.closing.delete(window);
    }
  }

  private async quit({ byUser = true } = {}): Promise<void> {
    if (this.quitting) return;
    this.quitting = true;
    for (const window of this.all) {
      if (!(await window.mayClose('quit', byUser))) return void (this.quitting = false);
    }
    try {
      await this.storePlaces().catch(console.error);
      await Promise.all(this.all.map((window) => window.close('quit')));
      await within(REPORT_LIMIT_MS, Promise.allSettled(this.waits), null);
      await this.application.stores.flush();
    } finally {
      this.application.owned.dispose();
      app.exit(this.exitStatus);
    }
  }

  private storePlaces(): Promise<void> {
    const places = this.all.map((window) => placeOf(window.id, window.browser));
    return storePlaces(this.application, places);
  }
}
