import { RangeSet, type Extension, type Text } from '@codemirror/state';
import { GutterMarker, type BlockInfo, type EditorView } from '@codemirror/view';
import { wholeLines } from '../../src-shared/editing/commands/selection-modes';
import { numberRuns } from './line-number-runs';
import { gutterInSight } from './mark-in-sight';

class Numbers extends GutterMarker {
  constructor(
    private readonly text: string,
    private readonly lineHeight: number,
    override readonly elementClass = '',
  ) {
    super();
  }

  override eq(other: Numbers): boolean {
    return other.text === this.text && other.lineHeight === this.lineHeight && other.elementClass === this.elementClass;
  }

  override toDOM(): Node {
    const numbers = Object.assign(document.createElement('div'), { textContent: this.text });
    numbers.style.lineHeight = `${this.lineHeight}px`;
    return numbers;
  }
}

function numbersInSight(editor: EditorView): RangeSet<GutterMarker> {
  return RangeSet.of(
    numberRuns(editor).map(({ from, numbers, hasCaret }) =>
      new Numbers(numbers.join('\n'), editor.defaultLineHeight, hasCaret ? 'cm-activeLineGutter' : '').range(from),
    ),
  );
}

const widestNumber = ({ lines }: Text): Numbers => new Numbers('9'.repeat(String(lines).length), 0);

function selectLines(editor: EditorView, line: BlockInfo, press: Event): boolean {
  if (!(press instanceof MouseEvent) || press.button !== 0) return false;
  const anchor = press.shiftKey ? editor.state.selection.main.anchor : line.from;
  const selectTo = (event: MouseEvent): void => {
    const { doc } = editor.state;
    const head = editor.lineBlockAtHeight(event.clientY - editor.documentTop).from;
    const selection = wholeLines(doc, Math.min(anchor, doc.length), head);
    editor.dispatch({ selection, scrollIntoView: event !== press, userEvent: 'select.pointer' });
  };
  const dragging = new AbortController();
  addEventListener('mousemove', selectTo, dragging);
  addEventListener('mouseup', () => dragging.abort(), dragging);
  selectTo(press);
  editor.focus();
  return true;
}

/**
 * Clicking or dragging over the numbers selects lines. CodeMirror's own `lineNumbers` has an element for each, and
 * draws them all again whenever the text scrolls.
 */
export const selectableLineNumbers: Extension = gutterInSight(numbersInSight, {
  class: 'cm-lineNumbers',
  initialSpacer: ({ state }) => widestNumber(state.doc),
  updateSpacer: (spacer, { startState, state }) =>
    state.doc.lines === startState.doc.lines ? spacer : widestNumber(state.doc),
  domEventHandlers: { mousedown: selectLines },
});
