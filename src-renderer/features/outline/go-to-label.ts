import { EditorView } from '@codemirror/view';
import type { ViewCommandSpec } from '../../../src-shared/core/editor-core';
import type { LiveView } from '../../../src-shared/core/live-view';
import { jumpTo } from '../../../src-shared/core/positions';
import { languageOf } from '../../../src-shared/editing/schema/document-language';
import { listedLabels, stretchAt, whyIncomplete } from '../../../src-shared/editing/schema/listed-labels';
import { labelNow, placesAt } from '../../../src-shared/editing/schema/structure';
import { providedSymbols, symbolsOf } from '../../../src-shared/editing/symbols/provided-symbols';
import { labelKey, type Label } from '../../../src-shared/syntax/structure/structure';
import { filterItems } from '../../shell/overlays/pick-list';
import type { PickMode } from '../../shell/overlays/pick-modes';
import { editorOf } from '../../shell/tabs/text-editor';
import type { Workbench } from '../../shell/workbench';
import { imageIcon } from '../../widgets/symbols/symbol-icons';
import { askForSymbols } from './follow-symbols';

/** In labels, on either side. */
const NAMESAKE_REACH = 500;
const PROVIDER_WAIT_MS = 10_000;

/** A label from a list may be older than the last analysis; its namesake there then counts. */
function positionOf({ state }: LiveView, label: Label): number {
  const known = symbolsOf(state);
  const index = known.structure.labels.firstIndex((from) => from >= label.from);
  const distance = (other: Label): number => Math.abs(other.from - label.from);
  const [current] = known.structure.labels
    .slice(index - NAMESAKE_REACH, index + NAMESAKE_REACH)
    .filter((other) => other.name === label.name && other.group === label.group)
    .sort((a, b) => distance(a) - distance(b));
  return current ? labelNow(state, current, known).nameFrom : Math.min(label.nameFrom, state.doc.length);
}

export function goToLabel(view: LiveView, label: Label, { focus = true } = {}): void {
  jumpTo(view, positionOf(view, label));
  if (focus) editorOf(view)?.focus();
}

function itemsOf(view: LiveView, query = '') {
  const known = symbolsOf(view.state);
  const stretch = stretchAt(known, view.state.selection.main.head);
  return listedLabels(known.structure, { stretch, query, isFuzzy: true }).map((target) => ({
    label: target.name,
    description: target.descr === target.name ? target.group : target.descr,
    hint: String(target.line),
    icon: imageIcon(target.image, target.syntax),
    target,
    run: () => goToLabel(view, target),
  }));
}

const matchesOf = (view: LiveView, query: string) => filterItems(itemsOf(view, query), query, ['label']);

/** A server that is still starting may know symbols that the schema does not. */
async function awaitProvider(workbench: Workbench, view: LiveView): Promise<void> {
  const { doc } = view.state;
  if (view.state.field(providedSymbols, false) !== null) return;
  const effects = await askForSymbols(workbench, view.document, view, AbortSignal.timeout(PROVIDER_WAIT_MS));
  if (view.state.doc === doc && !view.state.field(providedSymbols, false)) editorOf(view)?.dispatch({ effects });
}

export function symbolMode(workbench: Workbench): PickMode {
  return {
    prefix: '@',
    emptyText: 'No symbol of this document matches',
    async items(query) {
      const view = workbench.documents.activeView.peek();
      if (!view) return [];
      await languageOf(view.state).analysed();
      const found = matchesOf(view, query);
      if (found.length > 0) return found;
      await awaitProvider(workbench, view);
      return matchesOf(view, query);
    },
  };
}

async function pickLabel(workbench: Workbench, view: LiveView): Promise<void> {
  await languageOf(view.state).analysed();
  const items = itemsOf(view);
  const { state } = view;
  const around = placesAt(state, state.selection.main.head, symbolsOf(state)).map(
    ({ label }) => label && labelKey(label),
  );
  const note = whyIncomplete(symbolsOf(state).structure);
  const scrolled = editorOf(view)?.scrollSnapshot();
  const chosen = await workbench.interaction.pick({
    title: 'Go to Symbol',
    placeholder: note || 'Type the name of a function, class or heading',
    emptyText: items.length > 0 ? 'No symbol matches' : 'This document has no symbols',
    items: note ? (query) => (query ? matchesOf(view, query) : items) : items,
    active: items.findLast(({ target }) => around.includes(labelKey(target))),
    onHighlight: ({ target }) =>
      view.dispatch({ effects: EditorView.scrollIntoView(positionOf(view, target), { y: 'center' }) }),
  });
  if (chosen) chosen.run();
  else view.dispatch({ effects: scrolled });
}

export function goToLabelCommand(workbench: Workbench): ViewCommandSpec {
  return {
    id: 'Edit.GoToLabel',
    title: 'Go to Sym&bol…',
    description: 'Lists the functions, classes and other symbols of the document.',
    category: 'Search',
    icon: 'symbol-method',
    keys: ['Ctrl+Shift+O', 'Ctrl+R'],
    when: undefined,
    menus: ['search#goto'],
    run: (view) => pickLabel(workbench, view),
  };
}
