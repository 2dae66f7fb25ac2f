import { signal } from '@preact/signals';
import { useEffect, useLayoutEffect, useRef } from 'preact/hooks';
import { oncePer } from '../../../src-shared/base/once-per';
import { afterMove, fileNameOf, isSamePath } from '../../../src-shared/base/paths';
import { markdownOptions } from '../../editor/markdown-element';
import type { Tab } from '../../shell/tabs/tab';
import type { Workbench } from '../../shell/workbench';
import { IconButton } from '../../widgets/icon';
import { ViewerFindBar } from '../../widgets/viewer-find-bar';
import { anchorIn, localTarget } from './link-targets';
import { MarkdownPage, pathOf, type Source } from './markdown-page';
import { PageFind } from './page-find';

const MARKDOWN_NAME = /\.(md|markdown)$/i;

interface Visit {
  readonly source: Source;
  /** A heading's anchor, until the reader has left and it is how far they had scrolled. */
  place: string | number;
}

const nameOf = (source: Source): string => (typeof source === 'string' ? fileNameOf(source) : source.title.value);

/** While a page is in front, the usual commands search it. */
const serveActiveTab = oncePer(({ commands, tabs }: Workbench) =>
  commands.standIns.add((id) =>
    tabs.active.value instanceof MarkdownTab ? tabs.active.value.commands.get(id) : undefined,
  ),
);

/** Rendered Markdown. Links to other Markdown files stay in the tab, as in a browser. */
export class MarkdownTab implements Tab {
  readonly icon;
  readonly page;
  readonly history;
  readonly find = new PageFind(() => this.scroller);
  readonly commands = new Map<string, () => void>([
    ['Edit.Find', () => this.find.open()],
    ['Edit.Repeat', () => this.find.step(false)],
    ['Edit.FindPrevious', () => this.find.step(true)],
  ]);
  scroller: HTMLElement | null = null;
  private readonly following;

  constructor(
    readonly workbench: Workbench,
    /** What the Home button shows. */
    readonly home: Source,
    first: Source,
    /** Without one, the tab is named after its page. */
    private readonly name?: string,
  ) {
    this.icon = name ? 'book' : 'open-preview';
    const current: Visit = { source: first, place: 0 };
    this.history = signal({ before: [] as Visit[], current, after: [] as Visit[] });
    this.page = signal(this.pageFor(first));
    this.following = workbench.files.onDidMovePath(({ from, to }) => this.followMove(from, to));
    serveActiveTab(workbench);
  }

  title(): string {
    return this.name ?? `Preview of ${nameOf(this.page.value.source)}`;
  }

  render() {
    return <MarkdownView tab={this} />;
  }

  onClose(): void {
    this.following.dispose();
    this.find.close();
    this.page.peek().dispose();
  }

  visit(source: Source, anchor = ''): void {
    const { before, current } = this.history.peek();
    const isAgain = source === current.source && !anchor;
    this.travel(isAgain ? before : [...before, current], { source, place: anchor }, []);
  }

  back(): void {
    const { before, current, after } = this.history.peek();
    const previous = before.at(-1);
    if (previous) this.travel(before.slice(0, -1), previous, [current, ...after]);
  }

  forward(): void {
    const { before, current, after } = this.history.peek();
    if (after[0]) this.travel([...before, current], after[0], after.slice(1));
  }

  /** Scrolls to the current visit's place, once its page is drawn. */
  async reveal(): Promise<void> {
    const [page, { current }] = [this.page.peek(), this.history.peek()];
    const { place } = current;
    await page.drawn;
    if (current !== this.history.peek().current) return;
    const top = typeof place === 'number' ? place : page.rendered.heading(place)?.offsetTop;
    this.scroller?.scrollTo({ top: top ?? 0 });
  }

  rememberPlace(): void {
    if (this.scroller) this.history.peek().current.place = this.scroller.scrollTop;
  }

  async openSource(): Promise<void> {
    const { documents, files } = this.workbench;
    const { source } = this.page.peek();
    const path = pathOf(source);
    if (path !== null) await files.open(path);
    else if (typeof source !== 'string') documents.show(source);
  }

  private followMove(from: string, to: string): void {
    const moved = ({ source, place }: Visit): Visit => ({
      source: typeof source === 'string' ? afterMove(source, from, to) : source,
      place,
    });
    this.rememberPlace();
    const { before, current, after } = this.history.peek();
    this.show(before.map(moved), moved(current), after.map(moved));
  }

  private travel(before: Visit[], current: Visit, after: Visit[]): void {
    this.rememberPlace();
    this.show(before, current, after);
    // The link or button that had the keyboard may be gone or disabled.
    this.scroller?.focus();
  }

  private show(before: Visit[], current: Visit, after: Visit[]): void {
    if (current.source !== this.page.peek().source) {
      this.page.peek().dispose();
      this.page.value = this.pageFor(current.source);
    }
    this.history.value = { before, current, after };
  }

  private pageFor(source: Source): MarkdownPage {
    const page = new MarkdownPage(this.workbench, source, (address) => this.follow(address));
    page.onSourceScroll((line) => this.scroller?.scrollTo({ top: page.rendered.heightOf(line) }));
    return page;
  }

  private follow(address: string): void {
    const { workbench } = this;
    const { source } = this.page.peek();
    const anchor = anchorIn(address);
    const path = localTarget(address, pathOf(source), workbench.folders.peek());
    if (address.startsWith('#') || isSamePath(path, pathOf(source))) this.visit(source, anchor);
    else if (path !== null && MARKDOWN_NAME.test(path)) {
      this.visit(isSamePath(path, pathOf(this.home)) ? this.home : path, anchor);
    } else if (path !== null) {
      const line = Number(/^L(\d+)/.exec(anchor)?.[1]);
      void workbench.files.open(path, line ? { at: { line, column: 1 } } : {});
    } else if (/^(https?|mailto):/i.test(address)) markdownOptions(workbench).openLink(address);
    else workbench.interaction.status(`${address} is not a file beside this page.`, { severity: 'warning' });
  }
}

function MarkdownView({ tab }: { tab: MarkdownTab }) {
  const page = tab.page.value;
  const { before, current, after } = tab.history.value;
  const scroller = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    tab.scroller = scroller.current;
    scroller.current?.replaceChildren(page.rendered.element);
    void tab.reveal();
    return () => void (tab.scroller = null);
  }, [page, current]);
  const { find } = tab;
  useEffect(() => find.refresh(), [page, page.rendered.version.value]);
  const closeFind = (): void => {
    find.close();
    tab.scroller?.focus();
  };
  const openSource = (): void => tab.workbench.inBackground('Opening failed', tab.openSource());
  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.key === 'Escape') closeFind();
    if (event.key !== 'Backspace') return;
    if (event.shiftKey) tab.forward();
    else tab.back();
  };
  return (
    <>
      <div class="viewer-bar">
        <IconButton icon="arrow-left" title="Previous Page" disabled={before.length === 0} onClick={() => tab.back()} />
        <IconButton icon="arrow-right" title="Next Page" disabled={after.length === 0} onClick={() => tab.forward()} />
        <IconButton icon="home" title="First Page" onClick={() => tab.visit(tab.home)} />
        <span class="viewer-facts muted ellipsis">{nameOf(page.source)}</span>
        <IconButton icon="search" title="Find in Page" onClick={() => find.open()} />
        <IconButton icon="go-to-file" title="Open Source" onClick={openSource} />
      </div>
      {page.fault.value && (
        <div class="file-bar" role="alert">
          {nameOf(page.source)} cannot be shown: {page.fault.value}.
        </div>
      )}
      <div
        key="page"
        class="markdown-view"
        role="document"
        aria-label={tab.title()}
        tabIndex={0}
        data-autofocus
        ref={scroller}
        onKeyDown={onKeyDown}
        onScrollEnd={() => tab.rememberPlace()}
      />
      {find.isOpen.value && (
        <ViewerFindBar
          find={find}
          label="Find in the page"
          placeholder="Find"
          status={find.status.value}
          fault={find.fault.value}
          onClose={closeFind}
        />
      )}
    </>
  );
}
