import './spelling.css';
import { Prec, type EditorState, type Extension } from '@codemirror/state';
import { Decoration, ViewPlugin, type EditorView, type ViewUpdate } from '@codemirror/view';
import { effect } from '@preact/signals';
import type { EditorCore } from '../../../src-shared/core/editor-core';
import type { LiveDocument } from '../../../src-shared/core/live-document';
import { answerMarks } from '../../editor/follow-answers';
import type { Checker, Findings } from './checker';
import { spellingSettings } from './spelling-settings';
import type { Word } from './words';

const AFTER_TYPING_MS = 400;
const AFTER_SCROLLING_MS = 120;
/** Of each stretch in sight. */
const MAX_CHARS = 30_000;
/** With this many different words in sight, of which this share is unknown, the text is in another language. */
const FOREIGN = { words: 20, share: 0.5 };

const marks = answerMarks();
const mark = Decoration.mark({
  class: 'misspelled',
  attributes: { 'aria-invalid': 'spelling', title: 'Not in the dictionary. Quick Fix has suggestions.' },
});

export function markedWordAtCaret(state: EditorState): string | undefined {
  const { head } = state.selection.main;
  const next = state.field(marks.field, false)?.iter(head);
  return next?.value && next.from <= head ? state.sliceDoc(next.from, next.to) : undefined;
}

const distinct = (words: readonly Word[]): number => new Set(words.map(({ text }) => text)).size;

function worthMarking(findings: readonly Findings[]): Word[] {
  const misspelled = findings.flatMap((found) => found.misspelled);
  const total = distinct(findings.flatMap(({ words }) => words));
  return total >= FOREIGN.words && distinct(misspelled) > total * FOREIGN.share ? [] : misspelled;
}

/** Underlines the misspelled words in sight. A key only puts off the next check. */
export function spellingMarks(core: EditorCore, checker: Checker, document: LiveDocument): Extension {
  class Marker {
    private timer: ReturnType<typeof setTimeout> | undefined;
    /** Counts the reasons to check, so that an overtaken check is dropped. */
    private turn = 0;
    private isTyping = false;
    private readonly stopFollowing = effect(() => {
      void checker.revision.value;
      core.settings.getFor(document.syntaxId.value, spellingSettings.strings);
      this.checkAfter(0);
    });

    constructor(private readonly editor: EditorView) {}

    update({ docChanged, selectionSet, viewportChanged }: ViewUpdate): void {
      const leftTheWord = this.isTyping && selectionSet && !docChanged;
      if (docChanged || selectionSet) this.isTyping = docChanged;
      if (docChanged) this.checkAfter(AFTER_TYPING_MS);
      else if (leftTheWord || viewportChanged) this.checkAfter(AFTER_SCROLLING_MS);
    }

    destroy(): void {
      this.stopFollowing();
      clearTimeout(this.timer);
      this.turn++;
    }

    private checkAfter(ms: number): void {
      clearTimeout(this.timer);
      const turn = ++this.turn;
      this.timer = setTimeout(() => core.inBackground('Checking the spelling failed', this.check(turn)), ms);
    }

    private async check(turn: number): Promise<void> {
      const { editor } = this;
      const inSight = editor.visibleRanges.map(({ from, to }) => ({ from, to: Math.min(to, from + MAX_CHARS) }));
      const findings = await Promise.all(inSight.map((range) => checker.check(document, range)));
      if (turn !== this.turn) return;
      // Redrawing the line would end the composition.
      if (editor.composing) return this.checkAfter(AFTER_TYPING_MS);
      const unfinished = this.isTyping ? editor.state.selection.main.head : -1;
      const words = worthMarking(findings.filter((found) => found !== null)).filter(({ to }) => to !== unfinished);
      if (words.length === 0 && editor.state.field(marks.field).size === 0) return;
      editor.dispatch({ effects: marks.set(words.map(({ from, to }) => mark.range(from, to))) });
    }
  }
  // The innermost marks, so that they do not cut a link or a colour in two.
  return [Prec.highest(marks.field), ViewPlugin.fromClass(Marker)];
}
