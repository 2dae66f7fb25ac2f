import type { Extension } from '@codemirror/state';
import { EditorView } from '@codemirror/view';

/**
 * A dialog that closes gives back the focus but not the browser's caret, which CodeMirror restores only on a timer. A
 * key that came first would type nowhere.
 */
export const regainCaret: Extension = EditorView.domEventObservers({
  keydown({ target }, editor) {
    const { contentDOM } = editor;
    if (target === contentDOM && !contentDOM.contains(getSelection()?.focusNode ?? null)) editor.focus();
  },
});
