import { RangeSetBuilder, type Extension } from '@codemirror/state';
import { Decoration, ViewPlugin, type DecorationSet, type EditorView, type ViewUpdate } from '@codemirror/view';
import { effect, untracked } from '@preact/signals-core';
import { disposable, Disposables } from '../../../src-shared/base/disposable';
import type { DocumentSyntax } from '../../../src-shared/core/syntax/document-syntax';
import { cssColour, faintestOver } from '../../../src-shared/syntax/colours/colour';
import { cssOfLook, cssText, lookOf, type Look } from '../../../src-shared/syntax/colours/look';
import type { Palette } from '../../../src-shared/syntax/colours/palette';
import type { StylesAt } from '../../../src-shared/syntax/live/engine';
import type { StyleSettings } from '../../../src-shared/syntax/model';
import { classWith } from '../look-classes';
import { isPlainTyping } from '../plain-typing';

/** Turns style stacks into decorations, each only once. */
class Painter {
  private readonly base: Look;
  private readonly looks = new WeakMap<StylesAt, Look>();
  private readonly marks = new WeakMap<StylesAt, Map<Look, Decoration | null>>();

  constructor(
    private readonly palette: Palette,
    private readonly surface: readonly StyleSettings[],
  ) {
    this.base = lookOf(surface, palette);
  }

  look(at: StylesAt): Look {
    let look = this.looks.get(at);
    if (!look) this.looks.set(at, (look = lookOf([...this.surface, ...at.styles], this.palette)));
    return look;
  }

  /** `band` is the look whose background the whole line has, if any. */
  mark(at: StylesAt, band = this.base): Decoration | null {
    const known = this.marks.get(at) ?? new Map<Look, Decoration | null>();
    this.marks.set(at, known);
    let mark = known.get(band);
    if (mark === undefined) {
      const look = this.look(at);
      const style = cssText(cssOfLook(look, { ...this.base, background: band.background }));
      const classes = [style && classWith(style), look.hotspot && 'cm-hotspot'].filter(Boolean).join(' ');
      const attributes = { 'data-style': at.styles.at(-1)?.id ?? '' };
      mark = classes ? Decoration.mark({ class: classes, attributes }) : null;
      known.set(band, mark);
    }
    return mark;
  }

  /** A line that lies wholly inside a range with a background has it from edge to edge. */
  band(before: StylesAt, after: StylesAt): { look: Look; line: Decoration } | undefined {
    if (after.styles.length < 2 || before.styles.length < 2) return undefined;
    const look = this.look(after);
    const fill = faintestOver(look.background, this.base.background);
    if (fill.alpha === 0 || cssColour(look.background) !== cssColour(this.look(before).background)) return undefined;
    // Not `background`, which the current line and the indentation guides use.
    return {
      look,
      line: Decoration.line({ attributes: { style: `box-shadow: inset 0 0 0 100vmax ${cssColour(fill)}` } }),
    };
  }
}

function decorate(editor: EditorView, syntax: DocumentSyntax, painter: Painter): DecorationSet {
  const builder = new RangeSetBuilder<Decoration>();
  const { doc } = editor.state;
  for (const range of editor.visibleRanges) {
    let before = syntax.stylesAt(doc.lineAt(range.from).from - 1);
    for (let from = range.from; from <= range.to;) {
      const line = doc.lineAt(from);
      const after = syntax.stylesAt(line.to);
      const band = line.from > 0 ? painter.band(before, after) : undefined;
      before = after;
      if (band && from === line.from) builder.add(from, from, band.line);
      syntax.eachSpan(from, Math.min(line.to, range.to), (start, end, styles) => {
        const mark = painter.mark(styles, band?.look);
        if (mark) builder.add(start, end, mark);
      });
      from = line.to + 1;
    }
  }
  return builder.finish();
}

/** `RangeSet.eq` will not do: it looks only at points. */
function areSame(first: DecorationSet, second: DecorationSet): boolean {
  const [a, b] = [first.iter(), second.iter()];
  for (; a.value && b.value; a.next(), b.next()) {
    if (a.from !== b.from || a.to !== b.to || !a.value.eq(b.value)) return false;
  }
  return a.value === b.value;
}

const TWO_OF_A_WORD = /^[\p{L}\p{N}_]{2}/u;

/**
 * Until the worker has looked at them, typed characters take the colour of the word, comment or string that they
 * continue. Mostly that is right, and the line is drawn only once.
 */
function continueColours(marks: DecorationSet, { changes, state }: ViewUpdate, syntax: DocumentSyntax): DecorationSet {
  let continued = marks;
  changes.iterChangedRanges((before, _end, from, to) => {
    const { value: mark, from: start, to: end } = marks.iter(from);
    if (!mark || from === to || start >= from || end !== from) return;
    if (!TWO_OF_A_WORD.test(state.sliceDoc(from - 1, to)) && !syntax.stylesAt(before - 1).isProse) return;
    const filter = (_from: number, markEnd: number): boolean => markEnd !== from;
    continued = continued.update({ filterFrom: from, filterTo: from, filter, add: [mark.range(start, to)] });
  });
  return continued;
}

/** Draws a document's colours. `syntaxOf` is asked once, when the editor is created. */
export function paintSpans(
  syntaxOf: (editor: EditorView, owned: Disposables) => DocumentSyntax,
  palette: Palette,
  surface: readonly StyleSettings[],
): Extension {
  const painter = new Painter(palette, surface);

  class Painted {
    decorations = Decoration.none;
    private readonly owned = new Disposables();
    private readonly syntax: DocumentSyntax;
    private redrawing = false;
    private destroyed = false;

    constructor(private readonly editor: EditorView) {
      this.syntax = syntaxOf(editor, this.owned);
      this.owned.add(this.syntax.watch(() => editor.viewport));
      this.paint();
      const followColours = (): void => {
        if (this.syntax.colourVersion.value > 0) untracked(() => this.redrawSoon());
      };
      this.owned.add(disposable(effect(followColours)));
    }

    update(update: ViewUpdate): void {
      if (update.docChanged) {
        // The document hears of the edit after its views, so its spans are still those of the old text.
        this.decorations = this.decorations.map(update.changes);
        if (!isPlainTyping(update) || this.editor.compositionStarted) this.redrawSoon();
        else this.decorations = continueColours(this.decorations, update, this.syntax);
      } else if (update.viewportChanged) {
        this.paint();
        this.syntax.update();
      }
    }

    destroy(): void {
      this.destroyed = true;
      this.owned.dispose();
    }

    private paint(): void {
      if (this.syntax.text.length !== this.editor.state.doc.length) return this.redrawSoon();
      this.decorations = decorate(this.editor, this.syntax, painter);
    }

    /** Not in an animation frame, where the editor's measuring would cost one more. */
    private redrawSoon(): void {
      if (this.redrawing) return;
      this.redrawing = true;
      queueMicrotask(() => {
        this.redrawing = false;
        if (this.destroyed || this.syntax.text.length !== this.editor.state.doc.length) return;
        const fresh = decorate(this.editor, this.syntax, painter);
        // Most keys change no colour, and neither does most of what arrives from the worker.
        if (areSame(fresh, this.decorations)) return;
        this.decorations = fresh;
        this.editor.update([]);
      });
    }
  }

  return ViewPlugin.fromClass(Painted, { decorations: (plugin) => plugin.decorations });
}
