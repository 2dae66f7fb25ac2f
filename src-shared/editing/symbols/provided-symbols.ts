// A provider's symbols, in the shape of a schema's labels, so that the same lists show either.
import { StateEffect, StateField, type EditorState } from '@codemirror/state';
import type * as lsp from 'vscode-languageserver-protocol';
import { spanOf } from '../../language/locations';
import { PackedStructure } from '../../syntax/structure/packed-structure';
import { plainScope, type Label, type Scope } from '../../syntax/structure/structure';
import { labelsStartingIn, structureOf, type KnownStructure } from '../schema/structure';
import { isCallable, lookOfKind } from './symbol-kinds';

const MAX_SYMBOLS = 10_000;
const MAX_DEPTH = 50;

export const setProvidedSymbols = StateEffect.define<PackedStructure | null>();

export const providedSymbols = StateField.define<KnownStructure | null>({
  create: () => null,
  update(known, { effects, docChanged, changes }) {
    for (const effect of effects) {
      if (effect.is(setProvidedSymbols)) return effect.value && { structure: effect.value, since: null };
    }
    if (!docChanged || !known) return known;
    return { structure: known.structure, since: known.since?.composeDesc(changes.desc) ?? changes.desc };
  },
});

/** A provider's symbols, or else the schema's labels. */
export const symbolsOf = (state: EditorState): KnownStructure =>
  state.field(providedSymbols, false) ?? structureOf(state);

/** Leaves out the local variables of functions. Null for more symbols than a list is of use for. */
export function structureOfSymbols(state: EditorState, symbols: readonly lsp.DocumentSymbol[]): PackedStructure | null {
  const { doc } = state;
  const found: { label: Omit<Label, 'scope'>; scope: Scope }[] = [];

  function add(symbol: lsp.DocumentSymbol, depth: number, isLocal: boolean): void {
    const { name, kind, detail, children = [] } = symbol;
    const hasCallable = children.some((child) => isCallable(child.kind));
    if (depth > MAX_DEPTH || found.length > MAX_SYMBOLS || (isLocal && !isCallable(kind) && !hasCallable)) return;
    const { from, to } = spanOf(doc, symbol.range);
    const written = spanOf(doc, symbol.selectionRange);
    // Some providers give the whole symbol as the place of its name.
    const offset = doc.sliceString(written.from, Math.min(written.to, written.from + 200)).indexOf(name);
    const named =
      offset < 0
        ? { from: written.from, to: written.from }
        : { from: written.from + offset, to: written.from + offset + name.length };
    const twin = labelsStartingIn(state, doc.lineAt(named.from).from, named.to).find((label) => label.name === name);
    const label = {
      ...lookOfKind(kind),
      name,
      descr: twin?.descr ?? (detail ? `${name} ${detail}` : name),
      from,
      to: Math.max(named.to, from),
      nameFrom: named.from,
      nameTo: named.to,
      line: doc.lineAt(named.from).number,
      subImage: twin?.subImage ?? 0,
      marker: -1,
      navigation: true,
      visible: true,
      context: '',
      syntax: '',
    };
    found.push({ label, scope: plainScope('tags', { from, to: from }, { from: to, to }) });
    for (const child of children) add(child, depth + 1, isLocal || isCallable(kind));
  }

  for (const symbol of symbols) add(symbol, 0, false);
  if (found.length === 0 || found.length > MAX_SYMBOLS) return null;
  found.sort(({ scope: a }, { scope: b }) => a.from - b.from || b.to - a.to);
  return PackedStructure.of(
    found.map(({ label }, scope) => ({ ...label, scope })),
    found.map(({ scope }, label) => ({ ...scope, label })),
  );
}
