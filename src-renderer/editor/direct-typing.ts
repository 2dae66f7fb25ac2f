import { Prec, type EditorState, type Extension, type Transaction } from '@codemirror/state';
import { EditorView } from '@codemirror/view';

export const typing = (state: EditorState, text: string): Transaction =>
  state.update(state.replaceSelection(text), { userEvent: 'input.type', scrollIntoView: true });

/** Types at the carets, unless a feature such as bracket closing takes the text. */
export function typeInto(editor: EditorView, text: string): void {
  const { state } = editor;
  const { from, to } = state.selection.main;
  const insert = (): Transaction => typing(state, text);
  const isTaken = state.facet(EditorView.inputHandler).some((take) => take(editor, from, to, text, insert));
  if (!isTaken) editor.dispatch(insert());
}

/** An input method may move the browser's selection and type there in one go, as macOS does for a held key's accent. */
function isAtCaret(editor: EditorView): boolean {
  const { empty, head } = editor.state.selection.main;
  const selection = getSelection();
  if (!empty || !selection?.focusNode || !selection.isCollapsed) return false;
  return editor.posAtDOM(selection.focusNode, selection.focusOffset) === head;
}

/**
 * A plain character goes straight into the state. Otherwise the browser would edit the page and lay it out, and
 * CodeMirror would read the change back and draw it again. Compositions and replacements still go that way.
 */
export const directTyping: Extension = Prec.lowest(
  EditorView.domEventHandlers({
    beforeinput({ inputType, data, isComposing, cancelable }, editor) {
      if (inputType !== 'insertText' || !data || !cancelable || isComposing || editor.compositionStarted) return false;
      if (editor.state.readOnly || !isAtCaret(editor)) return false;
      typeInto(editor, data);
      return true;
    },
  }),
);
