import { useComputed } from '@preact/signals';
import { useMemo, useState } from 'preact/hooks';
import type { LiveView } from '../../../src-shared/core/live-view';
import { labelTree, type LabelNode } from '../../../src-shared/editing/schema/label-tree';
import { listedLabels, stretchAt, whyIncomplete } from '../../../src-shared/editing/schema/listed-labels';
import { placesAt } from '../../../src-shared/editing/schema/structure';
import { symbolsOf } from '../../../src-shared/editing/symbols/provided-symbols';
import { isListed, labelKey } from '../../../src-shared/syntax/structure/structure';
import type { Workbench } from '../../shell/workbench';
import { focusInside } from '../../widgets/focus';
import { toggled, Tree, type TreeRow } from '../../widgets/tree';
import { goToLabel } from './go-to-label';
import { LabelIcon } from './label-icon';

interface Row extends TreeRow {
  readonly node: LabelNode;
}

/** A filter shows what matches, with what it is in, whatever is collapsed. */
function rowsOf(nodes: readonly LabelNode[], filter: string, collapsed: ReadonlySet<string>): Row[] {
  const shown = new Set<LabelNode>();
  for (const node of nodes) {
    const { parent, label } = node;
    if (!filter && (!parent || (shown.has(parent) && !collapsed.has(parent.key)))) shown.add(node);
    if (!filter || !label.name.toLowerCase().includes(filter)) continue;
    for (let next: LabelNode | undefined = node; next; next = next.parent) shown.add(next);
  }
  return nodes
    .filter((node) => shown.has(node))
    .map((node) => {
      const { key, depth, label, hasChildren } = node;
      return {
        node,
        key,
        depth,
        label: label.name,
        tooltip: label.descr,
        expanded: hasChildren && !filter ? !collapsed.has(key) : undefined,
      };
    });
}

function Outline({ view }: { view: LiveView }) {
  const structure = useComputed(() => symbolsOf(view.trackedState).structure).value;
  const current = useComputed(() => {
    const state = view.trackedState;
    const places = placesAt(state, state.selection.main.head, symbolsOf(state));
    const label = places.find((place) => place.label && isListed(place.label))?.label;
    return label && labelKey(label);
  }).value;
  const stretch = useComputed(() =>
    stretchAt(symbolsOf(view.trackedState), view.trackedState.selection.main.head),
  ).value;
  const [filter, setFilter] = useState('');
  const [collapsed, setCollapsed] = useState<ReadonlySet<string>>(new Set());
  const [picked, setPicked] = useState<{ key: string; over: typeof current } | null>(null);
  const labels = useMemo(() => listedLabels(structure, { stretch, query: filter }), [structure, stretch, filter]);
  const nodes = useMemo(() => labelTree(structure, labels), [labels]);
  const note = whyIncomplete(structure, filter);
  const rows = useMemo(() => rowsOf(nodes, filter.trim().toLowerCase(), collapsed), [nodes, filter, collapsed]);
  const caretKey = useMemo(() => nodes.find(({ label }) => labelKey(label) === current)?.key, [nodes, current]);
  const selected = picked && picked.over === current ? picked.key : caretKey;

  const toggle = ({ key }: Row): void => setCollapsed(toggled(collapsed, key));
  const onFilterKey = (event: KeyboardEvent): void => {
    const first = rows.find(({ label }) => label.toLowerCase().includes(filter.trim().toLowerCase()));
    if (event.key === 'Enter' && first) goToLabel(view, first.node.label);
    else if (event.key === 'ArrowDown' && event.target instanceof Element) focusInside(event.target.nextElementSibling);
    else return;
    event.preventDefault();
  };

  return (
    <div class="outline">
      <input
        type="search"
        aria-label="Filter the outline"
        placeholder="Filter"
        value={filter}
        onInput={(event) => setFilter(event.currentTarget.value)}
        onKeyDown={onFilterKey}
      />
      <div class="outline-tree">
        <Tree
          label="Outline"
          rows={rows}
          emptyText={structure.listedCount > 0 ? 'No symbol matches.' : 'This document has no symbols.'}
          selection={selected ? [selected] : []}
          onSelect={([row]) => setPicked(row ? { key: row.key, over: current } : null)}
          onToggle={toggle}
          onOpen={({ node }, how) => goToLabel(view, node.label, { focus: how !== 'click' })}
          renderContent={({ node }) => (
            <>
              <LabelIcon label={node.label} />
              <span class="row-label">{node.label.name}</span>
            </>
          )}
        />
      </div>
      {note && (
        <p class="label-note" role="status">
          {note}
        </p>
      )}
    </div>
  );
}

export function OutlinePane({ workbench }: { workbench: Workbench }) {
  const view = workbench.documents.activeView.value;
  return view ? <Outline key={view.id} view={view} /> : <p class="empty-state">Open a document to see its outline.</p>;
}
