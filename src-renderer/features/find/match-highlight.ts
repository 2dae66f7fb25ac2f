import { StateEffect, type Extension } from '@codemirror/state';
import { Decoration, EditorView, ViewPlugin, type DecorationSet, type ViewUpdate } from '@codemirror/view';
import type { LiveDocument } from '../../../src-shared/core/live-document';
import type { FindSession } from '../../../src-shared/editing/search/find-session';
import { findAll, type Area, type Span } from '../../../src-shared/editing/search/search-text';

const MAX_MARKS = 2000;
const match = Decoration.mark({ class: 'cm-match' });
const currentMatch = Decoration.mark({ class: 'cm-match-current' });
const inScope = Decoration.mark({ class: 'cm-find-scope' });
const redraw = StateEffect.define();

function intersect(spans: readonly Span[], areas: readonly Area[]): Area[] {
  const pairs = spans.flatMap((a) =>
    areas.map((b) => ({ ...b, from: Math.max(a.from, b.from), to: Math.min(a.to, b.to) })),
  );
  return pairs.filter(({ from, to }) => from < to);
}

/** Searches only what is in sight. Until an answer arrives, the old marks move with the text. */
class MatchHighlighter {
  matches = Decoration.none;
  scope = Decoration.none;
  private cancel: AbortController | undefined;
  private readonly unsubscribe: (() => void)[];

  constructor(
    private readonly editor: EditorView,
    private readonly session: FindSession,
    private readonly document: LiveDocument,
  ) {
    this.unsubscribe = [session.shown.subscribe(() => this.refresh()), session.scope.subscribe(() => this.refresh())];
  }

  update({ docChanged, viewportChanged, changes }: ViewUpdate): void {
    this.matches = this.matches.map(changes);
    this.scope = this.scope.map(changes);
    if (docChanged || viewportChanged) this.refresh();
  }

  destroy(): void {
    this.cancel?.abort();
    for (const stop of this.unsubscribe) stop();
  }

  private refresh(): void {
    // Aborting again is not free: it makes an exception, with its stack.
    this.cancel?.abort();
    this.cancel = undefined;
    const isIdle = !this.session.shown.peek() && !this.session.scope.peek();
    if (isIdle && this.matches.size + this.scope.size === 0) return;
    this.cancel = new AbortController();
    void this.search(this.cancel.signal);
  }

  private async search(cancel: AbortSignal): Promise<void> {
    // The view is in the middle of an update, and the document has yet to hear of it.
    await Promise.resolve();
    if (cancel.aborted) return;
    const { session, document, editor } = this;
    const spans = intersect(editor.visibleRanges, session.spansIn(document));
    const found =
      session.shown.peek() && (await session.run(document, (search) => findAll(search, spans, MAX_MARKS), cancel));
    if (cancel.aborted) return;
    const marked = (all: readonly Span[], mark: Decoration): DecorationSet =>
      Decoration.set(
        all.flatMap(({ from, to }) => (from < to ? mark.range(from, to) : [])),
        true,
      );
    this.matches = marked(found ?? [], match);
    this.scope = marked(session.scope.peek()?.document === document ? spans : [], inScope);
    editor.dispatch({ effects: redraw.of(null) });
  }
}

export function matchHighlight(session: FindSession, document: LiveDocument): Extension {
  return ViewPlugin.define((editor) => new MatchHighlighter(editor, session, document), {
    decorations: (plugin) => plugin.matches,
    provide: (plugin) => [
      EditorView.outerDecorations.of((editor) => editor.plugin(plugin)?.scope ?? Decoration.none),
      // Outside the tokens, so that its outline is one box.
      EditorView.outerDecorations.of((editor) => {
        const { from, to } = editor.state.selection.main;
        const cursor = editor.plugin(plugin)?.matches.iter(from + 1);
        const isMatch = cursor?.value && cursor.from === from && cursor.to === to;
        return isMatch ? Decoration.set(currentMatch.range(from, to)) : Decoration.none;
      }),
    ],
  });
}
