import type { Extension } from '@codemirror/state';
import { ViewPlugin, type EditorView, type ViewUpdate } from '@codemirror/view';
import { isPlainTyping } from './plain-typing';

declare module '@codemirror/view' {
  interface EditorView {
    /** The build makes CodeMirror ask it: see `VIEW_TUNING` in `tools/lib/bundles.mjs`. */
    layoutKeeper?: LayoutKeeper;
  }
}

/** Differs once the text has scrolled, a line's height has changed, or the text or the editor has another size. */
function outlineOf({ contentDOM, scrollDOM }: EditorView): string {
  const { left, right, bottom } = (contentDOM.lastElementChild ?? contentDOM).getBoundingClientRect();
  return `${left} ${right} ${bottom} ${scrollDOM.clientWidth} ${scrollDOM.clientHeight}`;
}

class LayoutKeeper {
  private sinceMeasuring: 'nothing' | 'typing' | 'more' = 'more';
  private outline = '';

  constructor(private readonly editor: EditorView) {
    editor.layoutKeeper = this;
  }

  get hasOnlyTyped(): boolean {
    return this.sinceMeasuring === 'typing';
  }

  update(change: ViewUpdate): void {
    this.sinceMeasuring = this.sinceMeasuring !== 'more' && isPlainTyping(change) ? 'typing' : 'more';
  }

  /** Whether what was last measured still holds. If not, the editor measures now. */
  holds(): boolean {
    const before = this.outline;
    this.outline = outlineOf(this.editor);
    if (this.hasOnlyTyped && this.outline === before) return true;
    this.sinceMeasuring = 'nothing';
    return false;
  }

  destroy(): void {
    this.editor.layoutKeeper = undefined;
  }
}

/** After each edit CodeMirror measures every drawn line and every box around them. Plain typing seldom moves any. */
export const keepLayout: Extension = ViewPlugin.fromClass(LayoutKeeper);
