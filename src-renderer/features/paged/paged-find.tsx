import { signal } from '@preact/signals';
import { messageOf } from '../../../src-shared/base/errors';
import type { Query } from '../../../src-shared/editing/search/query';
import { IconButton } from '../../widgets/icon';
import { NO_MATCHES, ViewerFindBar, type ViewerFind } from '../../widgets/viewer-find-bar';
import type { PagedText } from './paged-text';

const OUTCOMES = { idle: '', searching: 'Searching…', none: NO_MATCHES };

/** A search may read gigabytes, so it starts on Enter and not with each key. */
export class PagedFind implements ViewerFind {
  readonly isOpen = signal(false);
  readonly wantsFocus = signal(false);
  readonly query = signal<Query>({ text: '', matchCase: false, wholeWord: false, regex: false });
  readonly state = signal<keyof typeof OUTCOMES>('idle');
  readonly fault = signal<string | null>(null);
  private latest = 0;

  constructor(private readonly text: PagedText) {}

  open(): void {
    this.isOpen.value = true;
    this.wantsFocus.value = true;
  }

  change(change: Partial<Query>): void {
    this.stop();
    this.query.value = { ...this.query.peek(), ...change };
  }

  stop(): void {
    this.latest++;
    if (this.state.peek() === 'searching') this.text.disk.stopFinding(this.text.handle).catch(console.error);
    this.state.value = 'idle';
    this.fault.value = null;
  }

  async step(backwards: boolean): Promise<void> {
    const { text } = this;
    const query = this.query.peek();
    if (query.text === '') return this.open();
    this.stop();
    const search = this.latest;
    const { from, to } = text.range.peek();
    const start = backwards ? from : to;
    this.isOpen.value = true;
    this.state.value = 'searching';
    try {
      // After a long scroll, the caret is no longer where the reader is.
      const match = await text.disk.find(
        text.handle,
        query,
        text.window.peek().holds(start) ? start : text.top.peek(),
        backwards,
      );
      if (search !== this.latest) return;
      this.state.value = match ? 'idle' : 'none';
      if (match) await text.select(match.to, match.from);
    } catch (error) {
      if (search !== this.latest) return;
      this.state.value = 'idle';
      this.fault.value = `Cannot search: ${messageOf(error)}`;
    }
  }
}

export function PagedFindBar({ find, onClose }: { find: PagedFind; onClose: () => void }) {
  const state = find.state.value;
  return (
    <ViewerFindBar
      find={find}
      label="Find in the file"
      placeholder="Find (Enter searches)"
      status={OUTCOMES[state]}
      fault={find.fault.value}
      takesPatterns
      onClose={onClose}
    >
      {state === 'searching' && <IconButton icon="debug-stop" title="Stop Searching" onClick={() => find.stop()} />}
    </ViewerFindBar>
  );
}
