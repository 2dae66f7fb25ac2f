import { standardKeymap } from '@codemirror/commands';
import { Compartment, EditorState, Transaction, type Extension, type TransactionSpec } from '@codemirror/state';
import { drawSelection, EditorView, highlightSpecialChars, keymap, lineNumbers } from '@codemirror/view';
import { computed, effect, untracked, type ReadonlySignal } from '@preact/signals';
import type { EditorCore } from '../../../src-shared/core/editor-core';
import { LiveDocument } from '../../../src-shared/core/live-document';
import { standaloneColours } from '../../editor/colours/standalone-colours';
import { font } from '../../editor/font';
import type { PageWindow } from './page-window';
import { END, START, type PagedText } from './paged-text';

function gutter(window: PageWindow, firstLine: number | null): Extension {
  const formatNumber = (row: number): string => {
    // The gutter asks about a row past the last to learn its width.
    const real = Math.min(row, window.doc.lines);
    if (row === real && window.continuesLine(row)) return '';
    return firstLine === null ? '…' : String(firstLine + window.linesBefore(real));
  };
  return lineNumbers({ formatNumber });
}

/** These reach past the window. */
function wholeFileKeys(text: PagedText): Extension {
  const handled = (action: () => unknown) => (): boolean => Boolean(action());
  const edge = (key: string, mac: string, place: typeof START) => ({
    key,
    mac,
    run: handled(() => text.select(place)),
    shift: handled(() => text.select(place, text.selection.peek().anchor)),
  });
  return keymap.of([
    edge('Mod-Home', 'Cmd-ArrowUp', START),
    edge('Mod-End', 'Cmd-ArrowDown', END),
    { key: 'Mod-a', run: handled(() => (text.selection.value = { anchor: START, head: END })) },
  ]);
}

/** Draws a paged text's window, and keeps the screen still while that moves. Answers how to take it down. */
export function mountPagedEditor(
  core: EditorCore,
  text: PagedText,
  syntaxId: ReadonlySignal<string>,
  parent: HTMLElement,
): () => void {
  const [looks, numbers] = [new Compartment(), new Compartment()];
  const forOptions = new LiveDocument({ text: '', title: '' });
  const look = computed(() => [font(core, forOptions), standaloneColours(core, syntaxId.value)]);
  let shown = text.window.peek();
  let revealed = text.revealed.peek();
  const rangeIn = (window: PageWindow) => {
    const { anchor, head } = text.selection.peek();
    return { anchor: window.positionOf(anchor), head: window.positionOf(head) };
  };

  const takeSelection = EditorView.updateListener.of(({ transactions, state, startState }) => {
    if (!transactions.some((one) => one.selection && !one.annotation(Transaction.remote))) return;
    const { anchor, head } = state.selection.main;
    // An anchor outside the window is drawn at its edge.
    const keepsAnchor = anchor !== head && anchor === startState.selection.main.anchor;
    text.isFollowing.value = false;
    text.selection.value = {
      anchor: keepsAnchor ? text.selection.peek().anchor : shown.placeAt(anchor),
      head: shown.placeAt(head),
    };
  });
  const editor = new EditorView({
    parent,
    doc: shown.doc,
    selection: rangeIn(shown),
    scrollTo: text.isFollowing.peek()
      ? EditorView.scrollIntoView(shown.doc.length, { y: 'end' })
      : EditorView.scrollIntoView(shown.positionOf(revealed?.place ?? text.top.peek()), { y: revealed?.y ?? 'start' }),
    extensions: [
      EditorState.readOnly.of(true),
      EditorView.contentAttributes.of({ 'aria-label': 'Text of the file', 'data-autofocus': '', tabindex: '0' }),
      numbers.of(gutter(shown, text.firstLine.peek())),
      looks.of(look.peek()),
      highlightSpecialChars(),
      drawSelection(),
      wholeFileKeys(text),
      keymap.of(standardKeymap),
      takeSelection,
    ],
  });
  const { scrollDOM } = editor;
  const topHeight = (): number => scrollDOM.getBoundingClientRect().top - editor.documentTop;

  function keepingScreen(window: PageWindow): TransactionSpec {
    const { scrollLeft } = scrollDOM;
    const { from, top } = editor.lineBlockAtHeight(topHeight());
    // Scrolling to a row's start also scrolls sideways, in the editor's own frame, which comes first.
    queueMicrotask(() => requestAnimationFrame(() => (scrollDOM.scrollLeft = scrollLeft)));
    const yMargin = top - topHeight();
    return { effects: EditorView.scrollIntoView(window.positionOf(shown.placeAt(from)), { y: 'start', yMargin }) };
  }

  function scrolling(window: PageWindow): TransactionSpec {
    const wanted = text.revealed.peek();
    if (!wanted || wanted === revealed) return window.run.first === shown.run.first ? {} : keepingScreen(window);
    revealed = wanted;
    return { effects: EditorView.scrollIntoView(window.positionOf(wanted.place), { y: wanted.y, yMargin: 0 }) };
  }

  function draw(window: PageWindow): void {
    const changes = window === shown ? [] : window.changesFrom(shown);
    const selection = rangeIn(window);
    const { main } = editor.state.selection;
    const isDrawn = window === shown && main.anchor === selection.anchor && main.head === selection.head;
    const { effects } = scrolling(window);
    shown = window;
    if (!isDrawn) editor.dispatch({ changes, selection, annotations: Transaction.remote.of(true) });
    // Apart from the changes, because the editor cuts a scroll target off at the length that its text had before.
    if (effects) editor.dispatch({ effects });
  }

  scrollDOM.addEventListener('scroll', () => {
    const placeAt = (height: number) => shown.placeAt(editor.lineBlockAtHeight(height).from);
    void text.scrolled(placeAt(topHeight() + 1), placeAt(topHeight() + scrollDOM.clientHeight));
  });
  const stopFollowing = ({ deltaY }: WheelEvent): unknown => deltaY < 0 && (text.isFollowing.value = false);
  scrollDOM.addEventListener('wheel', stopFollowing, { passive: true });
  const stops = [
    effect(() => {
      void [text.window.value, text.selection.value, text.revealed.value];
      untracked(() => draw(text.window.peek()));
    }),
    effect(() => {
      const effects = numbers.reconfigure(gutter(text.window.value, text.firstLine.value));
      untracked(() => editor.dispatch({ effects }));
    }),
    look.subscribe((next) => {
      if (looks.get(editor.state) !== next) editor.dispatch({ effects: looks.reconfigure(next) });
    }),
  ];
  return () => {
    for (const stop of stops) stop();
    text.revealed.value = null;
    editor.destroy();
  };
}
