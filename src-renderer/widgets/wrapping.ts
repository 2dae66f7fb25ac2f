import { StateField, type EditorState, type Extension, type Text } from '@codemirror/state';
import { EditorView, ViewPlugin, type ViewUpdate } from '@codemirror/view';
import type { Disposable } from '../../src-shared/base/disposable';

/** The browser lays out a wrapped line as a whole at each key, which takes seconds in minified code. */
export const MAX_WRAPPED_LINE = 50_000;

/** The start of a line that is too long to wrap and touches the range. No such line fits between two samples. */
function findTooLong(text: Text, from = 0, to = text.length): number | null {
  for (let sample = from; sample < to + MAX_WRAPPED_LINE; sample += MAX_WRAPPED_LINE) {
    const line = text.lineAt(Math.min(sample, to));
    if (line.length > MAX_WRAPPED_LINE) return line.from;
  }
  return null;
}

/** A position in one of the lines that are too long, if there is any. */
const tooLongLine = StateField.define<number | null>({
  create: ({ doc }) => findTooLong(doc),
  update(known, { docChanged, changes, newDoc }) {
    if (!docChanged) return known;
    if (known !== null) {
      const position = changes.mapPos(known);
      return findTooLong(newDoc, position, position) ?? findTooLong(newDoc);
    }
    let found: number | null = null;
    changes.iterChangedRanges((_fromA, _toA, from, to) => (found ??= findTooLong(newDoc, from, to)));
    return found;
  },
  provide: (field) =>
    EditorView.contentAttributes.from(field, (position) => ({ class: position === null ? 'cm-lineWrapping' : '' })),
});

export const isWrapping = (state: EditorState): boolean => state.field(tooLongLine, false) === null;

/** Wraps lines while none is too long. Meanwhile `onDecline` is given the number of one that is, and undone after. */
export function wrapping(onDecline?: (line: number) => Disposable): Extension {
  const reporter = ViewPlugin.define((editor) => {
    let report: Disposable | undefined;
    const follow = ({ state }: EditorView | ViewUpdate): void => {
      const position = state.field(tooLongLine);
      if (position !== null) return void (report ??= onDecline?.(state.doc.lineAt(position).number));
      report?.dispose();
      report = undefined;
    };
    follow(editor);
    return { update: follow, destroy: () => report?.dispose() };
  });
  return [tooLongLine, reporter];
}
