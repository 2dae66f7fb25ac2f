import { signal } from '@preact/signals';
import { messageOf } from '../../../src-shared/base/errors';
import type { Query } from '../../../src-shared/editing/search/query';
import { NO_MATCHES, type ViewerFind } from '../../widgets/viewer-find-bar';
import { matchesIn, MOST_MATCHES } from './text-matches';

/** Highlights belong to the window, so every page adds its ranges to the same two. */
const [everyMatch, currentMatch] = [new Highlight(), Object.assign(new Highlight(), { priority: 1 })];
CSS.highlights.set('page-match', everyMatch).set('page-match-current', currentMatch);

function rangesIn(root: HTMLElement, query: Query): StaticRange[] {
  const nodes: Node[] = [];
  const walker = document.createTreeWalker(root, NodeFilter.SHOW_TEXT);
  while (walker.nextNode()) nodes.push(walker.currentNode);
  const pieces = nodes.map(({ nodeValue }) => nodeValue ?? '');
  return matchesIn(pieces, query).map(
    ({ from, to }) =>
      new StaticRange({
        startContainer: nodes[from.piece] ?? root,
        startOffset: from.offset,
        endContainer: nodes[to.piece] ?? root,
        endOffset: to.offset,
      }),
  );
}

function boxOf({ startContainer, startOffset, endContainer, endOffset }: StaticRange): DOMRect {
  const range = new Range();
  range.setStart(startContainer, startOffset);
  range.setEnd(endContainer, endOffset);
  return range.getBoundingClientRect();
}

/** Find in a rendered page, as you type. */
export class PageFind implements ViewerFind {
  readonly isOpen = signal(false);
  readonly wantsFocus = signal(false);
  readonly query = signal<Query>({ text: '', matchCase: false, wholeWord: false, regex: false });
  readonly status = signal('');
  readonly fault = signal<string | null>(null);
  private ranges: StaticRange[] = [];
  private current: StaticRange | undefined;

  constructor(private readonly scroller: () => HTMLElement | null) {}

  open(): void {
    const selection = getSelection();
    const selected = this.scroller()?.contains(selection?.anchorNode ?? null) ? String(selection).trim() : '';
    this.isOpen.value = true;
    this.wantsFocus.value = true;
    if (selected !== '' && !selected.includes('\n')) this.change({ text: selected });
    else this.refresh();
  }

  close(): void {
    this.isOpen.value = false;
    this.refresh();
  }

  change(change: Partial<Query>): void {
    this.query.value = { ...this.query.peek(), ...change };
    this.refresh();
    this.reveal();
  }

  step(backwards: boolean): void {
    if (this.isOpen.peek()) {
      const index = this.current ? this.ranges.indexOf(this.current) : 0;
      this.choose((index + (backwards ? -1 : 1)) % this.ranges.length);
    } else this.open();
    this.reveal();
  }

  /** Searches the page as it is now, and makes the first match from the top of the screen the current one. */
  refresh(): void {
    const scroller = this.isOpen.peek() ? this.scroller() : null;
    for (const range of this.ranges) everyMatch.delete(range);
    this.ranges = [];
    this.fault.value = null;
    try {
      if (scroller) this.ranges = rangesIn(scroller, this.query.peek());
    } catch (error) {
      this.fault.value = messageOf(error);
    }
    for (const range of this.ranges) everyMatch.add(range);
    const top = scroller?.getBoundingClientRect().top ?? 0;
    // By their blocks first, because measuring a match lays out a block that a long page has skipped.
    const firstBlock = [...(scroller?.firstElementChild?.children ?? [])].find(
      (block) => block.getBoundingClientRect().bottom > top,
    );
    const isPassed = (range: StaticRange): boolean => {
      const position = firstBlock?.compareDocumentPosition(range.startContainer) ?? 0;
      if (position & Node.DOCUMENT_POSITION_CONTAINED_BY) return boxOf(range).top < top;
      return (position & Node.DOCUMENT_POSITION_PRECEDING) !== 0;
    };
    this.choose(
      Math.max(
        this.ranges.findIndex((range) => !isPassed(range)),
        0,
      ),
    );
  }

  private choose(index: number): void {
    const { ranges } = this;
    if (this.current) currentMatch.delete(this.current);
    this.current = ranges.at(index);
    if (!this.current) {
      this.status.value = this.query.peek().text.trim() === '' ? '' : NO_MATCHES;
      return;
    }
    currentMatch.add(this.current);
    const [ordinal, total] = [ranges.indexOf(this.current) + 1, ranges.length].map((one) => one.toLocaleString('en'));
    this.status.value = `${ordinal} of ${total}${ranges.length === MOST_MATCHES ? '+' : ''}`;
  }

  private reveal(): void {
    const scroller = this.scroller();
    const holder = this.current?.startContainer.parentElement;
    if (!scroller || !this.current || !holder) return;
    while (holder.closest('details:not([open])')) holder.closest('details:not([open])')?.toggleAttribute('open');
    const [match, view] = [boxOf(this.current), scroller.getBoundingClientRect()];
    if (match.top < view.top || match.bottom > view.bottom)
      scroller.scrollTop += match.top - view.top - view.height / 2;
    const sideways = holder.closest('pre') ?? scroller;
    const { left, right, width } = sideways.getBoundingClientRect();
    if (match.left < left || match.right > right) sideways.scrollLeft += match.left - left - width / 2;
  }
}
