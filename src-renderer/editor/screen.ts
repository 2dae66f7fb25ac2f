import { foldedRanges } from '@codemirror/language';
import { EditorSelection, EditorState, type Extension, type SelectionRange } from '@codemirror/state';
import { Direction, EditorView, ViewPlugin } from '@codemirror/view';
import type { LiveView } from '../../src-shared/core/live-view';
import { positionAtColumn } from '../../src-shared/editing/commands/lines';
import { homeOf, screens, textMotions, type Motion, type Screen } from '../../src-shared/editing/commands/motions';
import { editorOf } from '../shell/tabs/text-editor';
import { isWrapping } from '../widgets/wrapping';
import { lineStartInSight } from './line-start-in-sight';

/** In a longer line the caret moves in the order of the text, because ordering it visually costs a pass over it. */
const MAX_VISUAL_LINE = 20_000;

/** CodeMirror only guesses at places in lines that it has not drawn, such as the one a page away. */
function keepColumn(editor: EditorView, moved: SelectionRange): SelectionRange {
  const { state, viewport } = editor;
  const { head, goalColumn: pixels = 0 } = moved;
  const isDrawn = head >= viewport.from && head <= viewport.to;
  if (isDrawn || editor.lineBlockAt(head).height > editor.defaultLineHeight * 1.5) return moved;
  // Rounded down, because the distance may include the line's padding.
  const column = Math.floor(pixels / editor.defaultCharacterWidth + 0.1);
  return EditorSelection.cursor(positionAtColumn(state, state.doc.lineAt(head), column), 0, undefined, pixels);
}

/** Whether any of the line at a position can be seen. */
function isInSight(editor: EditorView, position: number): boolean {
  const { top, bottom } = editor.lineBlockAt(position);
  const { scrollTop, clientHeight } = editor.scrollDOM;
  return bottom > scrollTop && top < scrollTop + clientHeight;
}

/** A move into folded text goes on to its other side. */
function outsideFolds(state: EditorState, moved: SelectionRange, forward: boolean): SelectionRange {
  let { head } = moved;
  foldedRanges(state).between(head, head, (from, to) => {
    if (from < head && head < to) head = forward ? to : from;
  });
  return EditorSelection.cursor(head);
}

function screenOf(editor: EditorView): Screen {
  const linesPerPage = (): number =>
    Math.max(Math.floor(editor.scrollDOM.clientHeight / editor.defaultLineHeight) - 1, 1);
  const sideways =
    (right: boolean, how: 'moveByChar' | 'moveByGroup', inTextOrder: Motion): Motion =>
    (state, range) => {
      const line = state.doc.lineAt(range.head);
      if (line.length > MAX_VISUAL_LINE) return inTextOrder(state, range);
      if (how === 'moveByGroup' && editor.bidiSpans(line).every(({ dir }) => dir === Direction.LTR)) {
        return outsideFolds(state, inTextOrder(state, range), right);
      }
      return editor[how](range, right === (editor.textDirectionAt(range.head) === Direction.LTR));
    };
  const vertically = (range: SelectionRange, down: boolean, distance?: number): SelectionRange => {
    const moved = editor.moveVertically(range, down, distance);
    return moved.head === range.head ? editor.moveToLineBoundary(range, down) : keepColumn(editor, moved);
  };
  const page = (): number => linesPerPage() * editor.defaultLineHeight;
  /** The edge of the wrapped row, and from there the edge of the line. */
  const edge = (range: SelectionRange, end: boolean): SelectionRange => {
    const moved = editor.moveToLineBoundary(range, end);
    return moved.head === range.head ? editor.moveToLineBoundary(range, end, false) : moved;
  };
  const scrollLines = (count: number): void => editor.scrollDOM.scrollBy(0, count * editor.defaultLineHeight);
  return {
    linesPerPage,
    scrollLines,
    turnPage(lines) {
      if (!isInSight(editor, editor.state.selection.main.head)) return;
      scrollLines(lines);
      // A question about the layout makes CodeMirror draw now what it would draw in the next frame.
      editor.requestMeasure();
      editor.lineBlockAtHeight(0);
    },
    motions: {
      CharLeft: sideways(false, 'moveByChar', textMotions.CharLeft),
      CharRight: sideways(true, 'moveByChar', textMotions.CharRight),
      WordLeft: sideways(false, 'moveByGroup', textMotions.WordLeft),
      WordRight: sideways(true, 'moveByGroup', textMotions.WordRight),
      LineUp: (_, range) => vertically(range, false),
      LineDown: (_, range) => vertically(range, true),
      PageUp: (_, range) => vertically(range, false, page()),
      PageDown: (_, range) => vertically(range, true, page()),
      LineEnd: (_, range) => edge(range, true),
      Home(state, range) {
        const moved = edge(range, false);
        const isLineStart = moved.head === state.doc.lineAt(range.head).from;
        return isLineStart ? EditorSelection.cursor(homeOf(state, range.head)) : moved;
      },
    },
  };
}

/** A jump to a place out of sight puts it in the middle, with its surroundings. */
const centreJumps = (view: LiveView): Extension =>
  EditorState.transactionExtender.of((transaction) => {
    const editor = editorOf(view);
    if (!editor || transaction.docChanged || !transaction.isUserEvent('select.jump')) return null;
    const { main } = transaction.newSelection;
    const { top, bottom } = editor.lineBlockAt(main.head);
    const { scrollTop, clientHeight } = editor.scrollDOM;
    const inSight = top >= scrollTop && bottom <= scrollTop + clientHeight - editor.defaultLineHeight;
    return { effects: EditorView.scrollIntoView(main, { y: inSight ? 'nearest' : 'center', xMargin: 60 }) };
  });

/** Wrapping, which may come with the language after a file has opened, must not push the caret out of sight. */
const keepCaretWhenWrapping = (view: LiveView): Extension =>
  EditorState.transactionExtender.of((transaction) => {
    const editor = editorOf(view);
    if (!editor || !transaction.reconfigured) return null;
    const { startState, state } = transaction;
    if (isWrapping(startState) === isWrapping(state) || !isInSight(editor, editor.state.selection.main.head))
      return null;
    return { effects: EditorView.scrollIntoView(state.selection.main.head, { yMargin: editor.defaultLineHeight * 3 }) };
  });

/** Lets the caret commands follow what is drawn. */
export function onScreen(view: LiveView): Extension {
  const plugin = ViewPlugin.define((editor) => {
    const screen = screenOf(editor);
    screens.set(view, screen);
    return { destroy: () => void (screens.get(view) === screen && screens.delete(view)) };
  });
  return [plugin, centreJumps(view), keepCaretWhenWrapping(view), lineStartInSight];
}
