import { EditorSelection, Prec, type Extension } from '@codemirror/state';
import { EditorView, layer, RectangleMarker, type LayerMarker } from '@codemirror/view';

/** Placed by a transform, so that moving it takes neither layout nor painting. */
class Caret implements LayerMarker {
  constructor(
    private readonly className: string,
    private readonly style: string,
  ) {}

  eq(other: LayerMarker): boolean {
    return other instanceof Caret && other.className === this.className && other.style === this.style;
  }

  draw(): HTMLElement {
    const element = Object.assign(document.createElement('div'), { className: this.className });
    element.style.cssText = this.style;
    return element;
  }

  update(element: HTMLElement, before: LayerMarker): boolean {
    if (!(before instanceof Caret) || before.className !== this.className) return false;
    element.style.cssText = this.style;
    return true;
  }
}

/** Between two of the screen's pixels a caret would be blurred. */
const onPixel = (length: number): number => Math.round(length * devicePixelRatio) / devicePixelRatio;

function carets(editor: EditorView): Caret[] {
  const { ranges, main } = editor.state.selection;
  return ranges.flatMap((range) => {
    const className = `cm-cursor cm-cursor-${range === main ? 'primary' : 'secondary'}`;
    const place = range.empty ? range : EditorSelection.cursor(range.head, range.assoc);
    return RectangleMarker.forRange(editor, className, place).map(
      ({ left, top, height }) =>
        new Caret(className, `height:${height}px;transform:translate(${onPixel(left)}px,${onPixel(top)}px)`),
    );
  });
}

const caretLayer = layer({
  class: 'cm-cursorLayer',
  above: true,
  markers: carets,
  update: ({ docChanged, selectionSet }) => docChanged || selectionSet,
});

const selectionLayer = layer({
  class: 'cm-selectionLayer',
  above: false,
  markers: (editor) =>
    editor.state.selection.ranges.flatMap((range) =>
      range.empty ? [] : RectangleMarker.forRange(editor, 'cm-selectionBackground', range),
    ),
  update: ({ docChanged, selectionSet, viewportChanged }) => docChanged || selectionSet || viewportChanged,
});

const look = EditorView.theme({
  '.cm-cursor-primary': { willChange: 'transform' },
  // The browser's own caret is invisible here, yet would go on blinking. Chromium 130 lacks `caret-animation`.
  '.cm-content, .cm-line': { caretColor: 'transparent !important', caretAnimation: 'manual' },
  '.cm-line::selection, .cm-line ::selection': { backgroundColor: 'transparent !important' },
  // CodeMirror blinks with an endless animation, which wakes the compositor for every frame.
  '.cm-cursorLayer': { animation: 'none !important' },
});

/** Draws the carets and the selection in place of the browser's, as CodeMirror's `drawSelection` does. */
export const drawnSelection: Extension = [caretLayer, selectionLayer, Prec.highest(look)];
