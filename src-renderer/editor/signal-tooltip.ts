import type { Extension } from '@codemirror/state';
import { ViewPlugin, type EditorView, type ViewUpdate } from '@codemirror/view';
import { effect } from '@preact/signals';
import { render, type VNode } from 'preact';
import { placeTooltips, tooltipsOf } from './place-tooltips';

export interface SignalTooltip {
  readonly className: string;
  readonly above?: boolean;
  /** Null hides it. It is placed anew whenever a signal that this reads changes. */
  position(): number | null;
  readonly content: VNode;
}

class Shown {
  private readonly element = document.createElement('div');
  private readonly stop: () => void;
  private isAlive = true;

  constructor(
    private readonly editor: EditorView,
    private readonly spec: SignalTooltip,
  ) {
    this.element.className = `cm-tooltip cm-signal-tooltip ${spec.className}`;
    // The keyboard stays in the text.
    this.element.addEventListener('mousedown', (event) => event.preventDefault());
    this.stop = effect(() => {
      spec.position();
      // One key may close it and open it again.
      queueMicrotask(() => this.isAlive && this.showAt(spec.position()));
    });
  }

  update({ geometryChanged }: ViewUpdate): void {
    if (geometryChanged) placeTooltips(this.editor);
  }

  destroy(): void {
    this.isAlive = false;
    this.stop();
    this.showAt(null);
  }

  private showAt(position: number | null): void {
    const { editor, element, spec } = this;
    const tooltips = tooltipsOf(editor);
    const known = tooltips.get(element);
    if (position === null) {
      if (!tooltips.delete(element)) return;
      render(null, element);
      element.remove();
    } else {
      tooltips.set(element, { position, isAbove: known?.isAbove ?? spec.above ?? false });
      if (!known) render(spec.content, editor.dom.appendChild(element));
    }
    placeTooltips(editor);
  }
}

/**
 * A tooltip whose place and content live in signals. One of CodeMirror's would cost a transaction to open or close, and
 * a further frame whenever its size changes, which is at most keys.
 */
export const signalTooltip = (spec: SignalTooltip): Extension =>
  ViewPlugin.define((editor) => new Shown(editor, spec), {
    eventObservers: { scroll: (_event, editor) => placeTooltips(editor) },
  });
