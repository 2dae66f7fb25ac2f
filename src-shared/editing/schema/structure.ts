import { StateEffect, StateField, type ChangeDesc, type EditorState } from '@codemirror/state';
import { escapeRegex } from '../../syntax/regex/boost-regex';
import { lastWordOf } from '../../syntax/structure/label-names';
import { NO_STRUCTURE, type PackedStructure } from '../../syntax/structure/packed-structure';
import { firstIndex, labelKey, type Extent, type Label, type Scope } from '../../syntax/structure/structure';
import { rulesAt } from './document-language';

/** The last analysis, and the edits made since. Only what is looked at is mapped, so an edit costs the same in any text. */
export interface KnownStructure {
  readonly structure: PackedStructure;
  readonly since: ChangeDesc | null;
}

export const setStructure = StateEffect.define<KnownStructure>();
const NOTHING: KnownStructure = { structure: NO_STRUCTURE, since: null };

export const structureField = StateField.define<KnownStructure>({
  create: () => NOTHING,
  update(known, { effects, docChanged, changes }) {
    for (const effect of effects) if (effect.is(setStructure)) return effect.value;
    if (!docChanged || known.structure === NO_STRUCTURE) return known;
    return { structure: known.structure, since: known.since?.composeDesc(changes.desc) ?? changes.desc };
  },
});

export const structureOf = (state: EditorState): KnownStructure => state.field(structureField, false) ?? NOTHING;

/** Where an extent of the analysed text is now. */
export function moved({ since }: KnownStructure, { from, to }: Extent): Extent {
  if (!since) return { from, to };
  const start = since.mapPos(from, 1);
  return { from: start, to: Math.max(since.mapPos(to, from === to ? 1 : -1), start) };
}

function movedLabel(known: KnownStructure, label: Label): Label {
  if (!known.since) return label;
  const name = moved(known, { from: label.nameFrom, to: label.nameTo });
  return { ...label, ...moved(known, label), nameFrom: name.from, nameTo: name.to };
}

export function movedScope(known: KnownStructure, scope: Scope): Scope {
  if (!known.since) return scope;
  const [open, close] = [moved(known, scope.open), moved(known, scope.close)];
  const middles = scope.middles.map((middle) => moved(known, middle));
  return { ...scope, from: open.from, to: close.to, open, close, middles, body: moved(known, scope.body) };
}

/** The items of a sorted list that now start between two positions, both included. */
export function startingIn<T extends Extent>(
  known: KnownStructure,
  items: readonly T[],
  from: number,
  to: number,
): T[] {
  const indexAt = (position: number): number => firstIndex(items, (item) => moved(known, item).from >= position);
  return items.slice(indexAt(from), indexAt(to + 1));
}

/** The index of the first label or scope that now starts at or after a position. */
export function firstFrom(known: KnownStructure, list: 'labels' | 'scopes', position: number): number {
  const { since, structure } = known;
  return structure[list].firstIndex((from) => (since ? since.mapPos(from, 1) : from) >= position);
}

/** Deeper scopes are not looked at. */
const MAX_DEPTH = 500;

/** The scopes that hold a position, their edges included, innermost first. */
export function scopesAround(state: EditorState, position: number, known = structureOf(state)): Scope[] {
  const { structure } = known;
  const around: Scope[] = [];
  let index = firstFrom(known, 'scopes', position + 1) - 1;
  for (let depth = 0; index >= 0 && depth < MAX_DEPTH; index = structure.parentOf(index), depth++) {
    const scope = structure.scopes.get(index);
    if (scope && moved(known, scope.close).to >= position) around.push(movedScope(known, scope));
  }
  return around;
}

export function scopesStartingIn(state: EditorState, from: number, to: number): Scope[] {
  const known = structureOf(state);
  return known.structure.scopes
    .slice(firstFrom(known, 'scopes', from), firstFrom(known, 'scopes', to + 1))
    .map((scope) => movedScope(known, scope));
}

export function labelsStartingIn(state: EditorState, from: number, to: number): Label[] {
  const known = structureOf(state);
  return known.structure.labels
    .slice(firstFrom(known, 'labels', from), firstFrom(known, 'labels', to + 1))
    .map((label) => movedLabel(known, label));
}

/** A label of the last analysis, at its place in the text as it is now. */
export const labelNow = (state: EditorState, label: Label, known = structureOf(state)): Label =>
  movedLabel(known, label);

/** How many labels before a position may still reach it. */
const MAX_OVERLAPPING = 20;

/** The labels whose text holds a position, innermost first, at their places in the analysed text. */
export function labelsAt(state: EditorState, position: number, known = structureOf(state)): Label[] {
  const end = firstFrom(known, 'labels', position + 1);
  return known.structure.labels
    .slice(Math.max(end - MAX_OVERLAPPING, 0), end)
    .filter((label) => moved(known, label).to >= position)
    .reverse();
}

export interface Place {
  readonly text: string;
  /** At its place in the analysed text. A named region has none. */
  readonly label?: Label;
  readonly scope?: Scope;
}

/** What a position is in, innermost first: the label under it, then the named scopes around it. */
export function placesAt(state: EditorState, position: number, known = structureOf(state)): Place[] {
  const { labels } = known.structure;
  const here = labelsAt(state, position, known).find((label) => label.visible);
  const around = scopesAround(state, position, known).flatMap((scope): Place[] => {
    const label = labels.get(scope.label);
    if (label) return here && labelKey(label) === labelKey(here) ? [] : [{ text: label.descr, label, scope }];
    return scope.kind === 'tags' && scope.name ? [{ text: scope.name, scope }] : [];
  });
  return here ? [{ text: here.descr, label: here }, ...around] : around;
}

const MAX_DEFINITIONS = 1000;

/** The labels that Go to Definition may go to for a word. */
export function definitionsOf(state: EditorState, word: string): Label[] {
  const { caseSensitive } = rulesAt(state, state.selection.main.head);
  const folded = word.toLowerCase();
  const found: Label[] = [];
  for (const label of structureOf(state).structure.labelsMatching(`${escapeRegex(word)} *(?:\\(|$)`)) {
    const { name, navigation } = label;
    const isNamed = name.toLowerCase() === folded || lastWordOf(name).toLowerCase() === folded;
    if (navigation && isNamed && (!caseSensitive || name.includes(word))) found.push(labelNow(state, label));
    if (found.length === MAX_DEFINITIONS) break;
  }
  return found;
}
