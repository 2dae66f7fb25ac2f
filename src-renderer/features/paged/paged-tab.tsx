import { computed, effect } from '@preact/signals';
import { disposable, Disposables } from '../../../src-shared/base/disposable';
import { oncePer } from '../../../src-shared/base/once-per';
import { PathMap } from '../../../src-shared/base/path-map';
import { afterMove, fileNameOf, isSamePath } from '../../../src-shared/base/paths';
import type { OpenOptions } from '../../../src-shared/core/document-files';
import { watchPath } from '../../../src-shared/core/files/follow-disk';
import { pickEncoding } from '../../../src-shared/core/files/format-commands';
import { syntaxesOf } from '../../../src-shared/core/syntax/syntaxes';
import { excerptOf } from '../../../src-shared/syntax/detect';
import { standsFor, type StoredTab } from '../../shell/tabs/stored-tabs';
import type { Tab } from '../../shell/tabs/tab';
import type { Workbench } from '../../shell/workbench';
import { PagedFind } from './paged-find';
import { pagedIndicators } from './paged-indicators';
import { openPaged, PagedText, START } from './paged-text';
import { PagedView } from './paged-view';

type Wishes = Pick<StoredTab, 'encoding' | 'syntaxId' | 'paged'>;

const tabsByPath = oncePer((_workbench: Workbench) => new PathMap<Promise<PagedTab>>());

/** While a paged tab is in front, the status bar and the usual commands are about it. */
const serveActiveTab = oncePer((workbench: Workbench) => {
  const active = computed(() => (workbench.tabs.active.value instanceof PagedTab ? workbench.tabs.active.value : null));
  for (const indicator of pagedIndicators(() => active.value?.text)) workbench.indicators.add(indicator);
  return workbench.commands.standIns.add((id) => active.value?.commands.get(id));
});

/** A file that is too large to edit, read from disk a few pages at a time. */
export class PagedTab implements Tab {
  readonly icon = 'lock';
  readonly find: PagedFind;
  readonly syntaxId;
  readonly commands = new Map<string, () => unknown>([
    ['Edit.Find', () => this.find.open()],
    ['Edit.Repeat', () => this.find.step(false)],
    ['Edit.FindPrevious', () => this.find.step(true)],
    ['Edit.GoTo', () => this.askForLine()],
    ['Edit.Copy', () => this.copy()],
    ['File.ReopenWithEncoding', () => this.askForEncoding()],
  ]);
  private readonly owned = new Disposables();

  constructor(
    readonly workbench: Workbench,
    readonly text: PagedText,
    chosenSyntax: string | undefined,
  ) {
    const start = excerptOf(text.window.peek().doc);
    this.find = new PagedFind(text);
    this.syntaxId = computed(() => chosenSyntax ?? syntaxesOf(workbench).detect(this.title(), start));
    this.owned.add(watchPath(workbench, text.path, () => void text.refresh()));
    this.owned.add(
      workbench.files.onDidMovePath(({ from, to }) =>
        workbench.inBackground(`Cannot reopen ${this.title()}`, this.moveTo(afterMove(text.path, from, to))),
      ),
    );
    const fixed = { id: crypto.randomUUID(), path: text.path, title: this.title(), syntaxId: chosenSyntax };
    const keepStored = (): void => {
      const { encoding, reason } = text.opened.value.encoding;
      const paged = { top: text.top.value, isFollowing: text.isFollowing.value };
      const chosen = reason === 'chosen' ? encoding : undefined;
      standsFor.set(this, { ...fixed, encoding: chosen, readOnly: false, selection: [], folds: [], paged });
    };
    this.owned.add(disposable(effect(keepStored)));
    serveActiveTab(workbench);
  }

  title(): string {
    return fileNameOf(this.text.path);
  }

  path(): string {
    return this.text.path;
  }

  render() {
    return <PagedView tab={this} />;
  }

  onClose(): void {
    tabsByPath(this.workbench).delete(this.path());
    this.owned.dispose();
    this.find.stop();
    this.text.close();
  }

  async openForEditing(): Promise<void> {
    const { files, tabs } = this.workbench;
    const { encoding, syntaxId } = standsFor.get(this) ?? {};
    if (await files.open(this.path(), { encoding, syntaxId })) tabs.remove(this);
  }

  private async moveTo(path: string): Promise<void> {
    if (isSamePath(path, this.path())) return;
    const { tabs } = this.workbench;
    const successor = await pagedTabFor(this.workbench, path, standsFor.get(this) ?? {});
    if (tabs.groupOf(this)) tabs.replace(this, successor);
    else if (!tabs.groupOf(successor)) successor.onClose();
  }

  private async copy(): Promise<void> {
    const selected = await this.text.selectedText();
    if (selected !== '') await this.workbench.native.writeClipboard(selected);
  }

  private async askForLine(): Promise<void> {
    const answer = await this.workbench.interaction.prompt({
      title: 'Go to Line',
      label: 'Line',
      validate: (typed) => (/^\s*[1-9]\d{0,14}\s*$/.test(typed) ? null : 'Type a line number, from 1.'),
    });
    if (answer === null) return;
    this.workbench.tabs.focus();
    await this.text.goToLine(Number(answer));
  }

  private async askForEncoding(): Promise<void> {
    const chosen = await pickEncoding(this.workbench, this.text.opened.peek().encoding, 'Reopen');
    if (chosen) await this.text.reopen(chosen.encoding);
  }
}

async function createTab(workbench: Workbench, path: string, { encoding, syntaxId, paged }: Wishes): Promise<PagedTab> {
  const languages = workbench.files.beforeShow.items.map((prepare) => prepare(fileNameOf(path), syntaxId));
  const text = new PagedText(workbench, path, await openPaged(workbench, path, encoding));
  await Promise.all([text.scrollTo(START), ...languages]);
  const tab = new PagedTab(workbench, text, syntaxId);
  if (paged) await (paged.isFollowing ? text.follow() : text.scrollTo(paged.top));
  return tab;
}

/** A file has one tab, even if it is asked for while it is being restored. */
export function pagedTabFor(workbench: Workbench, path: string, wishes: Wishes): Promise<PagedTab> {
  const known = tabsByPath(workbench);
  const tab =
    known.get(path) ??
    createTab(workbench, path, wishes).catch((error: unknown) => {
      known.delete(path);
      throw error;
    });
  known.set(path, tab);
  return tab;
}

export async function showPaged(workbench: Workbench, path: string, options: OpenOptions): Promise<void> {
  const { tabs, files } = workbench;
  const { at, asText, encoding, syntaxId } = options;
  const isNew = !tabsByPath(workbench).get(path);
  const tab = await pagedTabFor(workbench, path, options);
  if (isNew && tab.text.opened.peek().looksBinary && files.viewer && !asText && !encoding && !syntaxId) {
    tab.onClose();
    return await files.viewer.show(path, options);
  }
  if (!options.preview) tabs.keep(tab);
  tabs.open(tab, options);
  if (at) workbench.inBackground('Going to the line failed', tab.text.goToLine(at.line, at.column));
}
