import type { EditorView, Rect } from '@codemirror/view';
import { oncePer } from '../../src-shared/base/once-per';

interface Anchor {
  readonly position: number;
  /** It keeps to a side for as long as it fits there. */
  isAbove: boolean;
}

const GAP = 2;
const OUT_OF_SIGHT = '-10000px auto auto 0';

/** The open tooltips of an editor, oldest first. */
export const tooltipsOf = oncePer((_editor: EditorView) => new Map<HTMLElement, Anchor>());

const overlap = (a: Rect, b: Rect): boolean =>
  a.left <= b.right && a.right >= b.left && a.top < b.bottom && a.bottom > b.top;

function measure(editor: EditorView) {
  const visible = editor.scrollDOM.getBoundingClientRect();
  const [right, bottom] = [innerWidth, innerHeight];
  const taken: Rect[] = [];
  return [...tooltipsOf(editor)].map(([element, anchor]) => {
    const at = editor.coordsAtPos(Math.min(anchor.position, editor.state.doc.length));
    if (!at || !overlap(at, visible)) return { element, anchor, inset: OUT_OF_SIGHT };
    const { width, height } = element.getBoundingClientRect();
    const [above, below] = [at.top, bottom - at.bottom];
    if (height > (anchor.isAbove ? above : below)) anchor.isAbove = above > below;
    const left = Math.max(Math.min(at.left, right - width), 0);
    const boxAt = (top: number): Rect => ({ left, right: left + width, top, bottom: top + height });
    let box = boxAt(anchor.isAbove ? at.top - height : at.bottom);
    for (const other of taken) {
      if (overlap(box, other)) box = boxAt(anchor.isAbove ? other.top - GAP - height : other.bottom + GAP);
    }
    taken.push(box);
    // It is held by the edge nearest to the text, so that it may grow.
    const inset = anchor.isAbove ? `auto auto ${bottom - box.bottom}px ${left}px` : `${box.top}px auto auto ${left}px`;
    return { element, anchor, inset };
  });
}

function place(places: ReturnType<typeof measure>): void {
  for (const { element, anchor, inset } of places) {
    element.style.inset = inset;
    element.classList.toggle('cm-tooltip-above', anchor.isAbove);
    element.classList.toggle('cm-tooltip-below', !anchor.isAbove);
  }
}

const placing = { read: measure, write: place };

/** Puts each open tooltip beside its text, within the window and clear of the others, before the next frame. */
export function placeTooltips(editor: EditorView): void {
  if (tooltipsOf(editor).size > 0) editor.requestMeasure(placing);
}
