import type { Extension } from '@codemirror/state';
import { EditorView, ViewPlugin, type ViewUpdate } from '@codemirror/view';

const PHASE_MS = 550;
/** About ten seconds, as in GTK. Then the caret stays lit, and an idle window runs no script. */
const PHASES = 18;
const DARK = 'cm-caret-dark';

class Blinker {
  private timer: ReturnType<typeof setTimeout> | undefined;

  constructor(private readonly editor: EditorView) {
    this.enter(0);
  }

  update({ selectionSet, docChanged, focusChanged }: ViewUpdate): void {
    if (selectionSet || docChanged || focusChanged) this.enter(0);
  }

  destroy(): void {
    this.enter(PHASES);
  }

  private enter(phase: number): void {
    const isLast = phase === PHASES || (phase > 0 && !this.editor.hasFocus);
    clearTimeout(this.timer);
    this.editor.scrollDOM.classList.toggle(DARK, phase % 2 === 1 && !isLast);
    if (!isLast) this.timer = setTimeout(() => this.enter(phase + 1), PHASE_MS);
  }
}

export const blinkingCaret: Extension = [
  ViewPlugin.fromClass(Blinker),
  EditorView.theme({ [`.${DARK} > .cm-cursorLayer`]: { visibility: 'hidden' } }),
];
