import type { Extension } from '@codemirror/state';
import { EditorView, ViewPlugin, type ViewUpdate } from '@codemirror/view';
import { isPlainTyping } from './plain-typing';

const BOXED = 'cm-boxed-line';
const SPARE_COLUMNS = 4;
/** Other characters may come from a taller font. */
const ASCII = /^[\t -~]*$/;

/** One for all, because the document adjusts every range at every change until it is collected. */
const text = new Range();

/** Whether the current line is one row high and ends before the text's edge, so that its size matters to nothing. */
function fitsBox({ contentDOM, lineWrapping, defaultLineHeight, defaultCharacterWidth }: EditorView): boolean {
  const line = lineWrapping ? null : contentDOM.querySelector('.cm-current-line');
  if (!line || !ASCII.test(line.textContent ?? '')) return false;
  text.selectNodeContents(line);
  const { height, right } = line.getBoundingClientRect();
  const room = right - text.getBoundingClientRect().right;
  return height === defaultLineHeight && room > SPARE_COLUMNS * defaultCharacterWidth;
}

const box = (isBoxed: boolean, editor: EditorView): void => void editor.scrollDOM.classList.toggle(BOXED, isBoxed);
const boxing = { read: fitsBox, write: box };

/** During plain typing the current line has a fixed size, so that Chromium lays it out without the other lines. */
export const boxedLine: Extension = [
  ViewPlugin.define((editor) => ({
    update: (change: ViewUpdate) => (isPlainTyping(change) ? editor.requestMeasure(boxing) : box(false, editor)),
    destroy: () => box(false, editor),
  })),
  EditorView.theme({ [`.${BOXED} .cm-current-line`]: { contain: 'size layout', height: '1lh' } }),
];
