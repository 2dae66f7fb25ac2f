import type { EditorState, Extension, Line, Range, RangeSet } from '@codemirror/state';
import {
  Decoration,
  gutter,
  ViewPlugin,
  type DecorationSet,
  type EditorView,
  type GutterMarker,
  type ViewUpdate,
} from '@codemirror/view';
import { isPlainTyping } from './plain-typing';

interface MarkOptions {
  /** Set if a letter or space can change the marks. Otherwise plain typing only moves them along. */
  readonly followsTyping?: boolean;
}

/**
 * Decorations that are made afresh from what is in sight, so their cost does not depend on the document. With a
 * `MatchDecorator`, pass its `createDeco`: its `updateDeco` reads the whole of each edited line, however long.
 */
export function markInSight(
  build: (editor: EditorView) => DecorationSet,
  { followsTyping = false }: MarkOptions = {},
): Extension {
  return ViewPlugin.define(
    (editor) => ({
      marks: build(editor),
      update(change: ViewUpdate) {
        const reconfigured = change.transactions.some((transaction) => transaction.reconfigured);
        if (!followsTyping && isPlainTyping(change)) this.marks = this.marks.map(change.changes);
        else if (change.docChanged || change.viewportChanged || reconfigured) this.marks = build(change.view);
      },
    }),
    { decorations: (plugin) => plugin.marks },
  );
}

/** The same, with at most one decoration for each line. */
export function markLinesInSight(
  mark: (line: Line, state: EditorState) => Range<Decoration> | null,
  options?: MarkOptions,
): Extension {
  return markInSight(
    ({ state, viewportLineBlocks }) =>
      Decoration.set(viewportLineBlocks.flatMap(({ from }) => mark(state.doc.lineAt(from), state) ?? [])),
    options,
  );
}

/** A gutter whose markers are made afresh from what is in sight, except while plain typing moves them along. */
export function gutterInSight(
  build: (editor: EditorView) => RangeSet<GutterMarker>,
  config: Omit<Parameters<typeof gutter>[0], 'markers'>,
): Extension {
  const plugin = ViewPlugin.define((editor) => ({
    markers: build(editor),
    update(change: ViewUpdate) {
      this.markers = isPlainTyping(change) ? this.markers.map(change.changes) : build(change.view);
    },
  }));
  return [plugin, gutter({ ...config, markers: (editor) => editor.plugin(plugin)?.markers ?? [] })];
}
