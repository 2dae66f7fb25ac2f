import { effect, untracked } from '@preact/signals-core';
import type { EditorCore } from '../../core/editor-core';
import type { LiveDocument } from '../../core/live-document';
import { findSessionOf } from './find-session';
import { scanSpan, type Area, type Search } from './search-text';

export interface MatchCount {
  readonly document: LiveDocument;
  readonly total: number;
  /** Where the first matches start. */
  readonly starts: readonly number[];
  readonly complete: boolean;
}

const MAX_REMEMBERED_MATCHES = 1_000_000;
/** Drawing the count after each chunk would take longer than counting. */
const REPORT_MS = 250;
/** After an edit the count waits for a pause in typing, longer in a larger text. */
const recountDelayMs = (length: number): number => Math.min(100 + length / 50_000, 2000);

async function count(search: Search, spans: readonly Area[], report: (starts: number[], total: number) => void) {
  const starts: number[] = [];
  let total = 0;
  let reported = Date.now();
  for (const span of spans) {
    for await (const { base, bounds } of scanSpan(search, span)) {
      for (let index = 0; index < bounds.length && base + (bounds[index + 1] ?? 0) <= span.to; index += 2) {
        if (total++ < MAX_REMEMBERED_MATCHES) starts.push(base + (bounds[index] ?? 0));
      }
      if (Date.now() - reported < REPORT_MS) continue;
      reported = Date.now();
      report(starts, total);
    }
  }
  return { starts, total };
}

/** Keeps the session's `count` up to date. */
export function countMatches(core: EditorCore): void {
  const session = findSessionOf(core);
  const counted = session.count;
  let previous: { document: LiveDocument | null; query: unknown } | undefined;
  effect(() => {
    const query = session.shown.value;
    const document = query && core.documents.active.value;
    const isRecount = previous?.document === document && previous.query === query;
    previous = { document, query };
    if (!isRecount) counted.value = document && { document, total: 0, starts: [], complete: false };
    if (!document) return undefined;
    void [document.version.value, session.scope.value];
    const cancel = new AbortController();
    const start = async (): Promise<void> => {
      const report = (starts: number[], total: number): void => {
        if (!isRecount) counted.value = { document, starts, total, complete: false };
      };
      const spans = session.spansIn(document);
      const result = await session.run(document, (search) => count(search, spans, report), cancel.signal);
      if (result && !cancel.signal.aborted) counted.value = { document, ...result, complete: true };
    };
    const delay = isRecount ? recountDelayMs(document.state.doc.length) : 0;
    const timer = setTimeout(() => untracked(() => core.inBackground('Counting matches failed', start())), delay);
    return () => {
      clearTimeout(timer);
      cancel.abort();
    };
  });
}

/** Which match, from 1, starts at the position. */
export function ordinalOf({ starts }: MatchCount, position: number): number | null {
  let [low, high] = [0, starts.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if ((starts[middle] ?? 0) < position) low = middle + 1;
    else high = middle;
  }
  return starts[low] === position ? low + 1 : null;
}
