import { foldedRanges, foldEffect, unfoldEffect } from '@codemirror/language';
import type { EditorState } from '@codemirror/state';
import type { ViewCommandSpec } from '../../../core/editor-core';
import type { LiveView } from '../../../core/live-view';
import { isListed, type Scope } from '../../../syntax/structure/structure';
import type { TextRange } from '../assist';
import { proseIn } from '../code-text';
import { languageOf } from '../document-language';
import { structureOf } from '../structure';
import { allFolds, foldsAround, outermostFolds, type Fold } from './fold-ranges';
import { inBatches } from './in-batches';

/** With more folds than this, only the outermost are made. */
const MAX_NESTED_FOLDS = 2000;
/** With more scopes than this, the outermost folds are made a few at a time, while the window stays usable. */
const MANY_SCOPES = 10_000;
/** A view with more would be slow to type in. */
const MAX_FOLDS = 100_000;
/** Classes, enumerations, structures, collections, modules and interfaces. */
const CONTAINER_IMAGES = [5, 8, 10, 16, 17, 19];

export function foldedIn(state: EditorState, from: number, to: number): TextRange[] {
  const folded: TextRange[] = [];
  foldedRanges(state).between(from, to, (start, end) => void folded.push({ from: start, to: end }));
  return folded;
}

const foldedAt = (state: EditorState, { from }: TextRange): TextRange[] =>
  foldedIn(state, from, from).filter((one) => one.from === from);

function outermost(folds: readonly Fold[]): Fold[] {
  let end = -1;
  return folds.filter(({ from, to }) => {
    if (from < end) return false;
    end = to;
    return true;
  });
}

export function fold(view: LiveView, wanted: readonly Fold[]): void {
  const { state } = view;
  const folds = wanted.length > MAX_NESTED_FOLDS ? outermost(wanted) : wanted;
  const { head } = state.selection.main;
  const hidingCaret = folds.find(({ from, to }) => from < head && head < to);
  view.dispatch({
    effects: folds.map(({ from, to }) => foldEffect.of({ from, to })),
    selection: hidingCaret && { anchor: hidingCaret.from },
  });
}

function unfold(view: LiveView, folded: readonly TextRange[]): void {
  view.dispatch({ effects: folded.map((range) => unfoldEffect.of(range)) });
}

function unfoldEach(view: LiveView, test: (range: TextRange) => boolean): Promise<void> {
  const { state } = view;
  function* passing(): Generator<TextRange[], void> {
    for (const range of foldedIn(state, 0, state.doc.length)) yield test(range) ? [range] : [];
  }
  return inBatches(view, passing(), (batch) => unfold(view, batch));
}

type ScopeTest = (state: EditorState, scope: Scope) => boolean;

async function foldEach(view: LiveView, test: ScopeTest, choose = (folds: Fold[]) => folds): Promise<void> {
  await languageOf(view.state).analysedToEnd();
  const { state } = view;
  if (structureOf(state).structure.scopes.length <= MANY_SCOPES)
    return fold(view, choose(allFolds(state).filter(({ scope }) => scope && test(state, scope))));
  let count = 0;
  await inBatches(
    view,
    outermostFolds(state, (scope) => test(state, scope)),
    (batch) => {
      fold(view, batch.slice(0, MAX_FOLDS - count));
      count += batch.length;
      if (count > MAX_FOLDS) throw new Error(`Only the first ${MAX_FOLDS.toLocaleString('en')} were folded`);
    },
  );
}

function foldedOnCaretLine(state: EditorState): TextRange[] {
  const { from, to } = state.doc.lineAt(state.selection.main.head);
  return outermost(foldedIn(state, from, to).sort((a, b) => a.from - b.from));
}

function collapseCurrent(view: LiveView): void {
  const { state } = view;
  const current = foldsAround(state, state.selection.main.head).find((one) => foldedAt(state, one).length === 0);
  if (current) fold(view, [current]);
}

function typeOf(state: EditorState, scope: Scope | undefined): string {
  if (!scope) return '';
  const label = structureOf(state).structure.labels.get(scope.label);
  if (label) return `label ${label.group}`;
  return scope.kind === 'tags' ? state.sliceDoc(scope.open.from, scope.open.to).toLowerCase() : scope.kind + scope.name;
}

function isComment(state: EditorState, { kind, name, from }: Scope): boolean {
  return (
    kind === 'style' && (/comment|doc/i.test(name) || proseIn(state, from, from + 1).some((range) => range.isComment))
  );
}

function isDefinition(state: EditorState, scope: Scope): boolean {
  const label = structureOf(state).structure.labels.get(scope.label);
  return (
    label !== undefined &&
    isListed(label) &&
    !CONTAINER_IMAGES.includes(label.image) &&
    !/namespace|module/i.test(label.group)
  );
}

async function toggleSameType(view: LiveView): Promise<void> {
  const { state } = view;
  const [current] = foldsAround(state, state.selection.main.head);
  if (!current) return;
  const type = typeOf(state, current.scope);
  if (foldedAt(state, current).length === 0) return await foldEach(view, (now, scope) => typeOf(now, scope) === type);
  const isSame = ({ from }: TextRange): boolean =>
    foldsAround(state, from).some((one) => one.from === from && one.scope && typeOf(state, one.scope) === type);
  await unfoldEach(view, isSame);
}

function toggleCurrent(view: LiveView): void {
  const folded = foldedOnCaretLine(view.state);
  if (folded.length > 0) unfold(view, folded);
  else collapseCurrent(view);
}

const foldThose = (test: ScopeTest) => (view: LiveView) => foldEach(view, test, outermost);

function command(
  name: string,
  title: string,
  key: string,
  group: string,
  act: (view: LiveView) => void | Promise<void>,
): ViewCommandSpec {
  const run = async (view: LiveView): Promise<void> => {
    await languageOf(view.state).analysed();
    await act(view);
  };
  return { id: `View.${name}`, title, keys: [key], menus: [`view/folding#${group}`], run };
}

export const foldCommands: readonly ViewCommandSpec[] = [
  command('CollapseCurrentNode', '&Fold', 'Ctrl+Shift+[', 'current', collapseCurrent),
  command('OpenCurrent', '&Unfold', 'Ctrl+Shift+]', 'current', (view) => unfold(view, foldedOnCaretLine(view.state))),
  command('ToggleCurrent', '&Toggle Fold', 'Ctrl+K Ctrl+L', 'current', toggleCurrent),
  command('ToggleSameType', 'Toggle Folds of the &Same Kind', 'Ctrl+K Ctrl+S', 'current', toggleSameType),
  command('CollapseAllNodes', 'Fold &All', 'Ctrl+K Ctrl+0', 'all', (view) => foldEach(view, () => true)),
  command('CollapseToDefinition', 'Fold to &Definitions', 'Ctrl+K Ctrl+D', 'all', foldThose(isDefinition)),
  command('CollapseCommentNodes', 'Fold &Comments', 'Ctrl+K Ctrl+/', 'all', foldThose(isComment)),
  command('OpenAll', 'U&nfold All', 'Ctrl+K Ctrl+J', 'all', (view) => unfoldEach(view, () => true)),
];
