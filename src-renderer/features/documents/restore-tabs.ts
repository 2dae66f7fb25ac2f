import { batch } from '@preact/signals';
import * as v from 'valibot';
import { messageOf } from '../../../src-shared/base/errors';
import { isSamePath } from '../../../src-shared/base/paths';
import { linkOf } from '../../../src-shared/core/files/file-link';
import { checkDisk } from '../../../src-shared/core/files/follow-disk';
import { createUntitled, loadFile, whenLoaded } from '../../../src-shared/core/files/open-file';
import type { Journals } from '../../../src-shared/core/files/recovery/journals';
import type { LiveDocument } from '../../../src-shared/core/live-document';
import { documentsService } from '../../../src-shared/protocol/documents';
import type { StoredJournal } from '../../../src-shared/protocol/recovery';
import type { FileTarget } from '../../../src-shared/protocol/window';
import { arrangeTabs, showStoredTab, type Reopened } from '../../shell/tabs/arrange-tabs';
import { layoutSchema, storedTabSchema, type Layout, type StoredTab } from '../../shell/tabs/stored-tabs';
import type { Workbench } from '../../shell/workbench';
import { replaceWaitingTabs, WaitingTab } from './waiting-tab';

export const LAYOUT_KEY = 'tabs';
/** The ids of the documents being reopened. What is still there at a start was interrupted by a crash. */
export const OPENING_KEY = 'tabs.opening';
/** Tabs that crashed a start, and wait for the user's word. */
const HELD_KEY = 'tabs.held';

/** Among those ids, this stands for a file that was asked for, so that its crash is not blamed on a tab. */
const OTHER_FILE = 'other-file';

const NO_LAYOUT: Layout = { direction: 'row', activeGroup: 0, groups: [] };

function tabForJournal({ id }: StoredJournal): StoredTab {
  return { id, path: null, title: 'An unsaved text', readOnly: false, selection: [], folds: [] };
}

/** Brings back a window's tabs and unsaved texts. */
export class TabRestoration {
  private journaled = new Map<string, StoredJournal>();
  private readonly opened = new Map<string, LiveDocument>();
  private readonly withoutDocument = new Map<string, Reopened | undefined>();
  /** The ids of the tabs that are not in the window yet, or only as a `WaitingTab`. */
  private unshown = new Set<string>();

  constructor(
    private readonly workbench: Workbench,
    private readonly journals: Journals,
  ) {}

  /** Brings back what the first screen shows, and leaves the rest to the lifecycle. */
  async run(stored: readonly StoredJournal[], awaited: readonly FileTarget[]): Promise<void> {
    const { workbench } = this;
    this.journaled = new Map(stored.map((journal) => [journal.id, journal]));
    const layout = this.read(LAYOUT_KEY, layoutSchema, NO_LAYOUT);
    const inLayout = layout.groups.flatMap((group) => group.tabs);
    // A journal is written at once and the list of tabs a moment later, so a journal may be all there is.
    const known = [...[...this.journaled.values()].map(tabForJournal), ...inLayout, ...this.held];
    const all = [...new Map(known.map((tab) => [tab.id, tab])).values()];
    if (all.length === 0) return;

    const suspects = this.read(OPENING_KEY, v.array(v.string()), []);
    const culprit = suspects.length === 1 ? all.find((tab) => tab.id === suspects[0]) : undefined;
    const held = all.filter((tab) => tab === culprit || this.held.some(({ id }) => id === tab.id));
    const wanted = all.filter((tab) => !held.includes(tab));
    if (culprit) await workbench.windowState.update({ [HELD_KEY]: held }).catch(console.error);
    const isOther = ({ path }: FileTarget): boolean => !wanted.some((tab) => isSamePath(tab.path, path));
    // Main has this before it is asked for a file, and stores it even if the page then crashes.
    void this.markOpening([...wanted.map((tab) => tab.id), ...(awaited.some(isOther) ? [OTHER_FILE] : [])]);

    this.unshown = new Set(wanted.map((tab) => tab.id));
    const later = suspects.length > 1 ? [] : wanted.filter((tab) => this.mayWait(tab, layout, awaited));
    if (suspects.length > 1) await this.openOneByOne(wanted);
    else await Promise.all(wanted.filter((tab) => !later.includes(tab)).map((tab) => this.open(tab)));
    this.unshown = new Set(later.map((tab) => tab.id));
    this.arrange(layout, awaited[0]);
    for (const tab of held) this.offer(tab);
    workbench.lifecycle.leftToRestore.add(() => this.openLater(later).then(() => this.clearMarks()));
  }

  /** Whether the tab is a plain file behind another, which nothing on the first screen needs. */
  private mayWait(tab: StoredTab, { groups }: Layout, awaited: readonly FileTarget[]): boolean {
    if (tab.path === null || tab.readOnly || tab.paged || this.journaled.has(tab.id)) return false;
    // An awaited file covers the only pane.
    const inSight = groups.length === 1 && awaited.length > 0 ? [] : groups;
    const fronts = inSight.flatMap(({ tabs, active }) => tabs[active] ?? tabs[0] ?? []);
    const viewers = groups.flatMap(({ tabs }) => tabs.filter(({ viewer }) => viewer));
    return ![...fronts, ...viewers, ...awaited].some(({ path }) => isSamePath(path, tab.path));
  }

  private async openLater(tabs: readonly StoredTab[]): Promise<void> {
    if (tabs.length === 0) return;
    const { workbench } = this;
    const opened = (await Promise.all(tabs.map((tab) => this.open(tab)))).filter((document) => document !== null);
    // The user may have opened one of the files meanwhile, or closed its tab.
    const isTwin = (one: LiveDocument, other: LiveDocument): boolean =>
      other.views.peek().length > 0 && isSamePath(linkOf(one)?.realPath, linkOf(other)?.realPath);
    const shown = opened.filter((one) => workbench.documents.all.peek().some((other) => isTwin(one, other)));
    const isShown = ({ id }: StoredTab): boolean => shown.some((document) => document.id === id);
    replaceWaitingTabs(workbench, (tab) => (isShown(tab) ? undefined : this.outcomeOf(tab)));
    this.unshown.clear();
    for (const document of opened) if (document.views.peek().length === 0) workbench.documents.remove(document);
    await workbench.lifecycle.painted();
  }

  /** Only large files that are still arriving can crash the start now. */
  private async clearMarks(): Promise<void> {
    const { workbench } = this;
    const loading = [...this.opened].filter(([, document]) => document.loading.peek());
    await this.markOpening(loading.map(([id]) => id));
    if (loading.length === 0) return;
    const loaded = Promise.all(loading.map(([, document]) => whenLoaded(workbench, document)));
    workbench.inBackground(
      'Storing the tabs failed',
      loaded.then(() => workbench.lifecycle.painted()).then(() => this.markOpening([])),
    );
  }

  private get held(): StoredTab[] {
    return this.read(HELD_KEY, v.array(storedTabSchema), []);
  }

  private read<T>(key: string, schema: v.GenericSchema<unknown, T>, fallback: T): T {
    const parsed = v.safeParse(schema, this.workbench.windowState.values[key]);
    return parsed.success ? parsed.output : fallback;
  }

  /** A full disk must not keep the tabs from coming back. */
  private markOpening(ids: string[]): Promise<void> {
    return this.workbench.windowState.update({ [OPENING_KEY]: ids }).catch(console.error);
  }

  /** After a crash among several files, this finds out which one it was, should it happen again. */
  private async openOneByOne(tabs: readonly StoredTab[]): Promise<void> {
    const { documents } = this.workbench;
    for (const tab of tabs) {
      await this.markOpening([tab.id]);
      const document = await this.open(tab);
      if (!document || !(await whenLoaded(this.workbench, document))) continue;
      const view = documents.addView(document);
      await this.workbench.lifecycle.painted();
      documents.removeView(view);
    }
  }

  private async open(tab: StoredTab): Promise<LiveDocument | null> {
    try {
      const journal = this.journaled.get(tab.id);
      const recovered = journal ? await this.journals.recover(journal, tab.syntaxId) : null;
      const document = recovered ?? (await this.openUnmodified(tab));
      if (!document) return null;
      this.opened.set(tab.id, document);
      if (tab.readOnly) void whenLoaded(this.workbench, document).then(() => (document.readOnly.value = true));
      return document;
    } catch (error) {
      this.workbench.reportError(`Cannot reopen ${tab.path ?? tab.title}`, error);
      return null;
    }
  }

  /** Settles as soon as there is something to show; a large file goes on loading. */
  private async openUnmodified(tab: StoredTab): Promise<LiveDocument | null> {
    const { workbench } = this;
    const { id, path, title, encoding, syntaxId } = tab;
    if (path === null) return this.journaled.has(id) ? null : createUntitled(workbench, { title, syntaxId });
    if (tab.viewer) {
      this.withoutDocument.set(id, await workbench.tabs.restoreViewer?.(path, tab));
      return null;
    }
    const facts = await workbench.peer.client(documentsService).describe(path);
    const { disk } = facts;
    if (disk.kind !== 'file') {
      this.withoutDocument.set(id, { path, disk });
      return null;
    }
    return await new Promise((resolve) => {
      const fail = (error: unknown): void => {
        const absence = { path, disk, fault: messageOf(error) };
        // A large file can fail after its start was shown.
        if (!this.unshown.has(id) && this.opened.has(id)) showStoredTab(workbench, tab, absence);
        this.withoutDocument.set(id, absence);
        resolve(null);
      };
      loadFile(workbench, facts, { id, encoding, syntaxId, allowBinary: true, onCreated: resolve }).then(
        (document) => (document ? checkDisk(workbench, document) : resolve(null)),
        fail,
      );
    });
  }

  private outcomeOf({ id }: StoredTab): Reopened | undefined {
    const document = this.opened.get(id);
    return document && this.workbench.documents.all.peek().includes(document) ? document : this.withoutDocument.get(id);
  }

  private arrange(layout: Layout, awaited: FileTarget | undefined): void {
    const { documents } = this.workbench;
    batch(() => {
      arrangeTabs(this.workbench, layout, (tab) =>
        this.unshown.has(tab.id) ? () => new WaitingTab(tab) : this.outcomeOf(tab),
      );
      for (const document of this.opened.values()) {
        if (document.views.peek().length === 0 && documents.all.peek().includes(document)) documents.addView(document);
      }
      const first = awaited && documents.byPath(awaited.path);
      if (first) documents.show(first);
    });
  }

  private offer(tab: StoredTab): void {
    const { workbench } = this;
    const release = (): Promise<void> =>
      workbench.windowState.update({ [HELD_KEY]: this.held.filter(({ id }) => id !== tab.id) });
    const openAnyway = async (): Promise<void> => {
      await this.markOpening([tab.id]);
      await release();
      const twin = tab.path === null ? undefined : workbench.documents.byPath(tab.path);
      if (twin && !twin.modified.peek()) workbench.documents.remove(twin);
      const document = await this.open(tab);
      const outcome = this.outcomeOf(tab);
      if (outcome) showStoredTab(workbench, tab, outcome);
      if (document) await whenLoaded(workbench, document).then(() => workbench.lifecycle.painted());
      await this.markOpening([]);
    };
    const hasUnsavedText = this.journaled.has(tab.id);
    workbench.interaction.notify({
      severity: 'warning',
      text:
        `${tab.path ?? tab.title} was not reopened, because the window crashed while opening it.` +
        (hasUnsavedText ? ' Its unsaved changes are kept.' : ''),
      actions: [
        { title: 'Open Anyway', run: openAnyway },
        ...(hasUnsavedText ? [] : [{ title: 'Forget It', run: release }]),
      ],
    });
  }
}
