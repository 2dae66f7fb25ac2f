import { unfoldEffect } from '@codemirror/language';
import { EditorSelection, type EditorState } from '@codemirror/state';
import { runScopeHandlers } from '@codemirror/view';
import type { LiveView } from '../../../../src-shared/core/live-view';
import { edit } from '../../../../src-shared/editing/commands/edit';
import { boundsOf, checkRewritable, selectedLines } from '../../../../src-shared/editing/commands/lines';
import { characterStep } from '../../../../src-shared/editing/commands/motions';
import { assistOf, type TextRange } from '../../../../src-shared/editing/schema/assist';
import { languageOf } from '../../../../src-shared/editing/schema/document-language';
import { fold, foldedIn } from '../../../../src-shared/editing/schema/folding/fold-commands';
import { allFolds, foldsAround, type Fold } from '../../../../src-shared/editing/schema/folding/fold-ranges';
import { snippetFor } from '../../../../src-shared/editing/schema/templates/snippet-variables';
import { insertSnippet } from '../../../../src-shared/editing/schema/templates/tab-stops';
import { editorOf } from '../../../shell/tabs/text-editor';
import { countOf, numbered, onView, type ForeignCommands, type Options } from './foreign-command';

const editing = (run: Parameters<typeof onView>[0]) =>
  onView((view, ...rest) => (view.state.readOnly ? undefined : run(view, ...rest)));

const folding = (run: (view: LiveView, options: Options) => void) =>
  onView(async (view, options) => {
    await languageOf(view.state).analysed();
    run(view, options);
  });

/** The lines that the caller names, counted from 0, or else those of the carets. */
function linesMeant({ doc, selection }: EditorState, { selectionLines }: Options) {
  if (!Array.isArray(selectionLines)) return selection.ranges.map(({ head }) => doc.lineAt(head));
  return selectionLines
    .map(Number)
    .filter((line) => line >= 0 && line < doc.lines)
    .map((line) => doc.line(line + 1));
}

/** Each with the number of the others that it lies in. */
function withDepths<Range extends TextRange>(ranges: readonly Range[]): [Range, number][] {
  const ends: number[] = [];
  return ranges
    .toSorted((a, b) => a.from - b.from)
    .map((range) => {
      while ((ends.at(-1) ?? Infinity) <= range.from) ends.pop();
      return [range, ends.push(range.to) - 1];
    });
}

const downTo = <Range extends TextRange>(levels: number, ranges: readonly Range[]): Range[] =>
  withDepths(ranges).flatMap(([range, depth]) => (depth < levels ? [range] : []));

function foldLines(view: LiveView, options: Options): void {
  const { state } = view;
  const levels = countOf(options.levels);
  const isOpen = (one: Fold): boolean => !foldedIn(state, one.from, one.to).some(({ from }) => from === one.from);
  const folds = linesMeant(state, options).flatMap((line) => {
    const around = foldsAround(state, line.to);
    if (options.direction === 'up' || (!options.levels && !options.direction))
      return around.filter(isOpen).slice(0, levels);
    const [own] = around;
    return own
      ? downTo(
          levels,
          allFolds(state, Math.min(own.scope?.from ?? Infinity, state.doc.lineAt(own.from).from), own.to).filter(
            ({ from, to }) => from >= own.from && to <= own.to,
          ),
        )
      : [];
  });
  fold(view, folds.filter(isOpen));
}

function unfoldLines(view: LiveView, options: Options): void {
  const { state } = view;
  const levels = countOf(options.levels);
  const folded = linesMeant(state, options).flatMap((line) => {
    const own = levels > 1 && options.direction !== 'up' ? foldsAround(state, line.to)[0] : undefined;
    const { from, to } = own ?? line;
    return downTo(levels, foldedIn(state, from, to));
  });
  view.dispatch({ effects: folded.map((range) => unfoldEffect.of(range)) });
}

function foldLevel(view: LiveView, level: number): void {
  const { head } = view.state.selection.main;
  const folds = withDepths(allFolds(view.state)).flatMap(([one, depth]) => (depth === level - 1 ? [one] : []));
  fold(
    view,
    folds.filter(({ from, to }) => head <= from || head >= to),
  );
}

/** The carets stay on the upper copy. */
function copyLinesUp(view: LiveView): void {
  const { doc, selection } = view.state;
  const blocks = selectedLines(view.state).map((span) => boundsOf(doc, span));
  checkRewritable(blocks.reduce((sum, { from, to }) => sum + to - from, 0));
  const changes = view.state.changes(
    blocks.map(({ from, to }) => ({ from: to, insert: `\n${doc.sliceString(from, to)}` })),
  );
  const ranges = selection.ranges.map(({ anchor, head }) =>
    EditorSelection.range(changes.mapPos(anchor, -1), changes.mapPos(head, -1)),
  );
  edit(view, 'input.copyline', { changes, selection: EditorSelection.create(ranges, selection.mainIndex) });
}

function transposeLetters(view: LiveView): void {
  const { state } = view;
  const transposed = state.changeByRange((range) => {
    const line = state.doc.lineAt(range.head);
    const middle = range.head === line.to ? characterStep(state, range.head, false) : range.head;
    if (!range.empty || middle <= line.from) return { range };
    const [from, to] = [characterStep(state, middle, false), characterStep(state, middle, true)];
    return {
      changes: { from, to, insert: state.sliceDoc(middle, to) + state.sliceDoc(from, middle) },
      range: EditorSelection.cursor(to),
    };
  });
  edit(view, 'move.character', transposed);
}

/** The list of completions is worked by its keys, and the text names it while it is open. */
const inCompletions = (key: string) =>
  onView((view) => {
    const editor = editorOf(view);
    if (editor?.contentDOM.hasAttribute('aria-controls'))
      runScopeHandlers(editor, new KeyboardEvent('keydown', { key }), 'editor');
  });

export const TEXT_COMMANDS: ForeignCommands = {
  'editor.fold': folding(foldLines),
  'editor.unfold': folding(unfoldLines),
  'editor.foldRecursively': folding((view, options) => foldLines(view, { ...options, levels: Infinity })),
  'editor.unfoldRecursively': folding((view, options) => unfoldLines(view, { ...options, levels: Infinity })),
  ...numbered(7, (level) => [`editor.foldLevel${level}`, folding((view) => foldLevel(view, level))]),
  'editor.action.copyLinesUpAction': editing(copyLinesUp),
  'editor.action.transposeLetters': editing(transposeLetters),
  'editor.action.insertSnippet': editing((view, { snippet }, workbench) =>
    typeof snippet === 'string'
      ? insertSnippet(workbench, view, snippetFor(view, snippet))
      : workbench.commands.execute('Edit.ShowTemplates'),
  ),
  lineBreakInsert: editing((view) =>
    edit(
      view,
      'input',
      view.state.changeByRange(({ from, to }) => ({
        changes: { from, to, insert: '\n' },
        range: EditorSelection.cursor(from),
      })),
    ),
  ),
  paste: editing(
    (view, { text }) => typeof text === 'string' && edit(view, 'input.paste', view.state.replaceSelection(text)),
  ),
  selectNextSuggestion: inCompletions('ArrowDown'),
  selectPrevSuggestion: inCompletions('ArrowUp'),
  acceptSelectedSuggestion: inCompletions('Tab'),
  hideSuggestWidget: onView((view, _options, workbench) => assistOf(workbench).hideCompletions(view)),
};
