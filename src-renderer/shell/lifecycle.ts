import { signal } from '@preact/signals';
import { Emitter } from '../../src-shared/base/emitter';
import { isSamePath } from '../../src-shared/base/paths';
import { within } from '../../src-shared/base/time-limit';
import { until } from '../../src-shared/base/until';
import type { EditorCore } from '../../src-shared/core/editor-core';
import {
  windowEvents,
  windowService,
  type CloseReason,
  type FileTarget,
  type OpenRequest,
} from '../../src-shared/protocol/window';
import { byOrder, Registry } from '../../src-shared/ui-model/registry';
import { Waits } from './waits';

/** Drawing the shell before its first tab has colours would flicker, and cost two more frames. */
const EMPTY_SHELL_AFTER_MS = 250;
const FIRST_SCREEN_LIMIT_MS = 700;
/** A hidden window draws no frames. */
const FRAME_LIMIT_MS = 500;

/** Opens its part of a request. It may answer with something for `--wait` to wait for. */
export type RequestHandler = (request: OpenRequest) => Promise<{ closed: Promise<unknown> } | 'failed' | void>;

/** The window's start, its requests from outside, and its end. */
export class Lifecycle {
  /** Run in order before the first request is taken. They are told the files that it will ask for. */
  readonly restorers = new Registry<{ order?: number; restore(awaited: readonly FileTarget[]): Promise<void> }>();
  /** What the restorers leave until the first screen is painted. Later requests and `settled` wait for it. */
  readonly leftToRestore = new Registry<() => Promise<void>>();
  /** Files are opened here; folders, comparisons, links and piped text by whoever adds a handler. */
  readonly requestHandlers = new Registry<RequestHandler>();
  /** Asked in turn. False keeps the window open. */
  readonly closeGuards = new Registry<(reason: CloseReason, byUser: boolean) => Promise<boolean>>();
  /** Awaited together, for a limited time, once the window is sure to close. */
  readonly beforeClose = new Registry<(reason: CloseReason) => Promise<void>>();
  /** What the first screen still lacks once its files are open. Awaited, for a limited time, before `settled`. */
  readonly firstScreen = new Registry<() => Promise<void>>();
  /** True once the tabs are back and the first request has been drawn. Start plugins and other extras then. */
  readonly settled = signal(false);
  readonly waits: Waits;
  private readonly hasShell = signal(false);
  private readonly isRestored = signal(false);
  private isReady = false;
  private opening: Promise<unknown> = Promise.resolve();
  private readonly nativeMenuChosen = new Emitter<number>();
  readonly onNativeMenuChoice = this.nativeMenuChosen.listen;

  constructor(private readonly core: EditorCore) {
    this.waits = new Waits(core);
    core.peer.serve(windowEvents, {
      open: async (request, wait) => {
        if (this.isReady) await until(() => this.isRestored.value);
        return await this.open(request, wait);
      },
      mayClose: async (reason, byUser) => {
        for (const guard of this.closeGuards.items) if (!(await guard(reason, byUser))) return false;
        return await this.waits.mayClose(reason, byUser);
      },
      willClose: async (reason) => {
        await this.waits.finish();
        await Promise.allSettled(this.beforeClose.items.map((work) => work(reason)));
      },
      nativeMenuChosen: (token) => this.nativeMenuChosen.fire(token),
    });
  }

  async start(awaited: readonly FileTarget[], drawShell: () => void): Promise<void> {
    const finishFirstScreen = () => Promise.all(this.firstScreen.items.map((finish) => finish()));
    const firstTab = until(() => this.showsFirstText(awaited[0])).then(finishFirstScreen);
    const restored = this.restore(awaited);
    // Main sends a waiting request before it answers that the page is ready.
    const opened = restored.then(() => this.opening).then(finishFirstScreen);
    await within(EMPTY_SHELL_AFTER_MS, Promise.race([firstTab, opened]), null);
    drawShell();
    this.hasShell.value = true;
    await restored;
    // A large file must not hold plugins back for long.
    await within(FIRST_SCREEN_LIMIT_MS, opened, null);
    await this.painted();
    for (const finish of this.leftToRestore.items) await this.reportingFailure(finish());
    this.isRestored.value = true;
    requestAnimationFrame(() => requestIdleCallback(() => (this.settled.value = true), { timeout: 500 }));
  }

  /** Settles once what is open now has been on the screen. */
  async painted(): Promise<void> {
    await until(() => this.hasShell.value);
    const frame = (): Promise<number> => new Promise((resolve) => requestAnimationFrame(resolve));
    await within(FRAME_LIMIT_MS, frame().then(frame), null);
  }

  /** A file that is to open at a line is not shown before it has. */
  private showsFirstText(awaited: FileTarget | undefined): boolean {
    const document = this.core.documents.active.value;
    if (!document || !awaited) return document !== null;
    return awaited.line === undefined && isSamePath(document.path.value, awaited.path);
  }

  private async restore(awaited: readonly FileTarget[]): Promise<void> {
    for (const restorer of byOrder(this.restorers.items)) await this.reportingFailure(restorer.restore(awaited));
    await this.core.peer.client(windowService).ready();
    this.isReady = true;
  }

  private reportingFailure(restoring: Promise<void>): Promise<void> {
    return restoring.catch((error: unknown) => this.core.reportError('Restoring the window failed', error));
  }

  /** False if a part of the request could not be opened. */
  async open(request: OpenRequest, wait = false): Promise<boolean> {
    const { syntaxId, encoding } = request;
    const closings: Promise<unknown>[] = [];
    let isWhole = true;
    for (const { path, line, column } of request.files) {
      const at = line === undefined ? undefined : { line, column };
      const opening = this.core.files.open(path, { at, syntaxId, encoding, create: true });
      this.opening = opening;
      const document = await opening;
      if (!document) isWhole = false;
      else if (wait) closings.push(this.waits.forFile(document));
    }
    for (const handle of this.requestHandlers.items) {
      const result = await handle(request).catch((error: unknown) => {
        this.core.reportError('Opening failed', error);
        return 'failed' as const;
      });
      if (result === 'failed') isWhole = false;
      else if (result) closings.push(result.closed);
    }
    if (wait && (isWhole || closings.length > 0)) await this.waits.forAll(closings);
    return isWhole;
  }
}
