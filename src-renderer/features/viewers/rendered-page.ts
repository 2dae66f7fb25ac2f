import { signal } from '@preact/signals';
import { pause } from '../../../src-shared/base/time-limit';
import { LazyWorker } from '../../widgets/lazy-worker';
import { renderParsed, type MarkdownOptions } from '../../widgets/markdown';
import { anchorsOf, type Block } from './markdown-blocks';
import { markdownService } from './markdown-service';

/** Sanitizing one block cannot be cut into slices. */
const MAX_BLOCK_TAGS = 20_000;
/** With more blocks than this, only those in sight are laid out, at the price of less exact scrolling. */
const LONG_PAGE = 1000;
const TOO_LONG = '<blockquote>This part is too long to be shown.</blockquote>';
const SLICE_MS = 8;

// Some Markdown takes quadratic time to parse.
const parser = new LazyWorker('markdown.worker.js', markdownService, { limitMs: 15_000 });

interface Drawn extends Block {
  readonly element: HTMLElement;
}

/** Rendered Markdown, in which a new text redraws only the blocks that changed. */
export class RenderedPage {
  readonly element = Object.assign(document.createElement('article'), { className: 'rendered-page' });
  /** Goes up each time that a text has been drawn. */
  readonly version = signal(0);
  private drawn: readonly Drawn[] = [];

  constructor(private readonly options: MarkdownOptions) {}

  /** One call at a time. */
  async show(text: string): Promise<void> {
    const blocks = await parser.run((calls) => calls.blocksOf(text));
    const reusable = Map.groupBy(this.drawn, ({ html }) => html);
    const drawn: Drawn[] = [];
    let sliceEnd = performance.now() + SLICE_MS;
    for (const block of blocks) {
      const { html } = block;
      const element =
        reusable.get(html)?.shift()?.element ??
        renderParsed(html.split('<', MAX_BLOCK_TAGS).length === MAX_BLOCK_TAGS ? TOO_LONG : html, this.options);
      drawn.push({ ...block, element });
      if (performance.now() > sliceEnd) sliceEnd = await pause(0).then(() => performance.now() + SLICE_MS);
    }
    for (const unused of reusable.values()) for (const { element } of unused) element.remove();
    this.element.toggleAttribute('data-long', drawn.length > LONG_PAGE);
    let next = this.element.firstChild;
    for (const { element } of drawn) {
      if (element === next) next = next.nextSibling;
      else this.element.insertBefore(element, next);
    }
    this.drawn = drawn;
    this.version.value++;
  }

  heading(anchor: string): HTMLElement | undefined {
    const headings = [...this.element.querySelectorAll<HTMLElement>('h1, h2, h3, h4, h5, h6')];
    return headings[anchorsOf(headings.map(({ textContent }) => textContent)).indexOf(anchor.toLowerCase())];
  }

  /** How far down the page a line of the source is. */
  heightOf(line: number): number {
    const index = this.drawn.findLastIndex((block) => block.line <= line);
    const [block, next] = [this.drawn[index], this.drawn[index + 1]];
    if (!block || line <= 1) return 0;
    const top = block.element.offsetTop;
    return next ? top + ((next.element.offsetTop - top) * (line - block.line)) / (next.line - block.line || 1) : top;
  }
}
