import { EditorView } from '@codemirror/view';

/** Scrolling left for a caret near a line's start goes all the way, so that no indentation stays hidden. */
export const lineStartInSight = EditorView.scrollHandler.of((editor, { head }) => {
  const { scrollDOM, contentDOM } = editor;
  const before = scrollDOM.scrollLeft;
  if (before === 0) return false;
  editor.requestMeasure({
    read() {
      const caret = scrollDOM.scrollLeft < before && head <= editor.state.doc.length && editor.coordsAtPos(head);
      const room = scrollDOM.clientWidth - contentDOM.offsetLeft;
      return caret && caret.left - contentDOM.getBoundingClientRect().left < room / 2;
    },
    write(isNearStart) {
      if (isNearStart) scrollDOM.scrollLeft = 0;
    },
  });
  return false;
});
