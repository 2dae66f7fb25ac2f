import { foldable, foldService } from '@codemirror/language';
import type { EditorState, Extension } from '@codemirror/state';
import type { Scope } from '../../../syntax/structure/structure';
import { indentationOf } from '../../commands/lines';
import type { TextRange } from '../assist';
import { firstFrom, movedScope, scopesAround, scopesStartingIn, structureOf } from '../structure';

/** A longer line gets no fold mark, as it may start thousands of scopes. */
const MAX_FOLDED_LINE_CHARS = 10_000;

/** More scopes than this are not turned into folds in one go. */
const MAX_SCOPES_AT_ONCE = 100_000;

export interface Fold extends TextRange {
  readonly scope?: Scope;
}

/** From the end of a tag's line to the text of the line that ends the part. */
function between(state: EditorState, start: number, end: TextRange): TextRange | null {
  const from = state.doc.lineAt(start).to;
  const last = state.doc.lineAt(end.from);
  const to = end.from === end.to ? end.to : last.from + indentationOf(last.text).length;
  return last.from > from && (end.from === end.to || last.from > from + 1) ? { from, to } : null;
}

export function foldOf(state: EditorState, scope: Scope): Fold | null {
  const { kind, close } = scope;
  const range = between(
    state,
    scope.header ? scope.body.from : scope.open.from,
    kind === 'style' ? { from: close.from, to: close.from } : close,
  );
  return range && { ...range, scope };
}

function scopeFoldAt(state: EditorState, from: number, to: number): Fold | null {
  if (to - from > MAX_FOLDED_LINE_CHARS) return null;
  const folds = scopesStartingIn(state, from, to).flatMap((scope) => foldOf(state, scope) ?? []);
  if (folds.length > 0) return folds.reduce((widest, fold) => (fold.to > widest.to ? fold : widest));
  for (const { middles, close } of scopesAround(state, to)) {
    const index = middles.findIndex((middle) => middle.from >= from && middle.from <= to);
    if (index < 0) continue;
    // The next tag keeps its own line, and with it its own fold mark.
    const end = state.doc.lineAt((middles[index + 1] ?? close).from).from - 1;
    return end > to ? { from: to, to: end } : null;
  }
  return null;
}

export const scopeFolding: Extension = foldService.of(scopeFoldAt);

/** The fold that starts on the line of a position, then those that hold it, innermost first. */
export function foldsAround(state: EditorState, position: number): Fold[] {
  const { from, to } = state.doc.lineAt(position);
  const own = foldable(state, from, to);
  return [...(own ? [own] : []), ...scopesAround(state, position).flatMap((scope) => foldOf(state, scope) ?? [])];
}

/** Every fold whose scope starts between two positions, in the order of the text. Throws if they are too many. */
export function allFolds(state: EditorState, from = 0, to = state.doc.length): Fold[] {
  const known = structureOf(state);
  if (firstFrom(known, 'scopes', to + 1) - firstFrom(known, 'scopes', from) > MAX_SCOPES_AT_ONCE)
    throw new Error(`This folds at most ${MAX_SCOPES_AT_ONCE.toLocaleString('en')} scopes at a time`);
  const byStart = new Map<number, Fold>();
  for (const scope of scopesStartingIn(state, from, to)) {
    const fold = foldOf(state, scope);
    if (fold && fold.to > (byStart.get(fold.from)?.to ?? 0)) byStart.set(fold.from, fold);
  }
  return [...byStart.values()];
}

/** How many scopes one batch looks at. */
const BATCH_SCOPES = 500;

/** The outermost folds of the scopes that pass a test, a few at a time. */
export function* outermostFolds(state: EditorState, test: (scope: Scope) => boolean): Generator<Fold[], void> {
  const known = structureOf(state);
  const { scopes } = known.structure;
  for (let index = 0; index < scopes.length;) {
    const batch: Fold[] = [];
    for (let step = 0; step < BATCH_SCOPES && index < scopes.length; step++) {
      const found = scopes.get(index++);
      const scope = found && movedScope(known, found);
      const fold = scope && test(scope) && foldOf(state, scope);
      if (!fold) continue;
      batch.push(fold);
      index = Math.max(index, firstFrom(known, 'scopes', fold.to));
    }
    yield batch;
  }
}
