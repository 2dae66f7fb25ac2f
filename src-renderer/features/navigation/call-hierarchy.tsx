import { signal } from '@preact/signals';
import type * as lsp from 'vscode-languageserver-protocol';
import { oncePer } from '../../../src-shared/base/once-per';
import type { LiveDocument } from '../../../src-shared/core/live-document';
import type { LiveView } from '../../../src-shared/core/live-view';
import { counted } from '../../../src-shared/editing/commands/indicators';
import { caretOf, firstList, whileCaretStays } from '../../../src-shared/editing/symbols/ask-at-caret';
import { titleOf } from '../../../src-shared/editing/symbols/places';
import { lookOfKind } from '../../../src-shared/editing/symbols/symbol-kinds';
import { providersOf, type Provider } from '../../../src-shared/language/providers';
import type { Workbench } from '../../shell/workbench';
import { IconButton, IconView } from '../../widgets/icon';
import { imageIcon } from '../../widgets/symbols/symbol-icons';
import { toggled, Tree, type TreeRow } from '../../widgets/tree';
import { MovingPlaces } from './moving-places';

const PANE = 'call-hierarchy';
const LIMIT_MS = 60_000;
const DIRECTIONS = ['Incoming', 'Outgoing'] as const;
type Direction = (typeof DIRECTIONS)[number];

interface Call {
  readonly item: lsp.CallHierarchyItem;
  /** The first call, for a caller; otherwise the definition. */
  readonly range: lsp.Range;
  readonly count: number;
}

interface Row extends TreeRow {
  readonly call: Call;
}

/** Each level is asked for when it is first opened. */
class Hierarchy {
  readonly direction = signal<Direction>('Incoming');
  readonly opener: MovingPlaces;
  private readonly expanded = signal<ReadonlySet<string>>(new Set());
  private readonly children = signal<ReadonlyMap<string, readonly Call[]>>(new Map());

  constructor(
    private readonly workbench: Workbench,
    private readonly document: LiveDocument,
    private readonly provider: Provider,
    private readonly roots: readonly lsp.CallHierarchyItem[],
  ) {
    this.opener = new MovingPlaces(workbench);
  }

  get rows(): Row[] {
    const calls = this.roots.map((item) => ({ item, range: item.selectionRange, count: 1 }));
    return this.rowsOf(calls, this.direction.value, 0);
  }

  turn(direction: Direction): void {
    this.direction.value = direction;
    const [first] = this.rows;
    if (first?.expanded === false) this.toggle(first);
  }

  toggle({ key, call }: Row): void {
    this.expanded.value = toggled(this.expanded.value, key);
    if (this.children.value.has(key) || !this.expanded.value.has(key)) return;
    const asking = this.callsOf(call.item).then(
      (calls) => (this.children.value = new Map(this.children.value).set(key, calls)),
    );
    this.workbench.inBackground(`Finding the calls of ${call.item.name} failed`, asking);
  }

  private rowsOf(calls: readonly Call[], parent: string, depth: number): Row[] {
    return calls.flatMap((call, index) => {
      const { item, range, count } = call;
      const key = `${parent}/${index}`;
      const children = this.children.value.get(key);
      const isLeaf = children?.length === 0;
      const expanded = isLeaf ? undefined : this.expanded.value.has(key);
      const notes = [
        `${titleOf(this.workbench, item.uri)}:${range.start.line + 1}`,
        count > 1 && counted(count, 'call'),
        isLeaf && (this.direction.value === 'Incoming' ? 'no callers' : 'calls nothing'),
      ];
      const icon = imageIcon(lookOfKind(item.kind).image);
      const row = { key, depth, call, expanded, icon, label: item.name, description: notes.filter(Boolean).join(', ') };
      return [row, ...(expanded ? this.rowsOf(children ?? [], key, depth + 1) : [])];
    });
  }

  private async callsOf(item: lsp.CallHierarchyItem): Promise<Call[]> {
    const ask = <Q extends 'incomingCalls' | 'outgoingCalls'>(question: Q) =>
      providersOf(this.workbench).askOne(
        this.provider,
        question,
        this.document,
        { item },
        AbortSignal.timeout(LIMIT_MS),
      );
    if (this.direction.value === 'Outgoing') {
      const calls = (await ask('outgoingCalls'))?.answer ?? [];
      return calls.map(({ to, fromRanges }) => ({ item: to, range: to.selectionRange, count: fromRanges.length }));
    }
    const calls = (await ask('incomingCalls'))?.answer ?? [];
    return calls.map(({ from, fromRanges }) => ({
      item: from,
      range: fromRanges[0] ?? from.selectionRange,
      count: fromRanges.length,
    }));
  }
}

function Calls({ hierarchy }: { hierarchy: Hierarchy }) {
  return (
    <Tree
      label="Call hierarchy"
      rows={hierarchy.rows}
      renderContent={({ call, icon, label, description }) => (
        <>
          <span class="symbol-icon" data-image={lookOfKind(call.item.kind).image}>
            {icon && <IconView icon={icon} />}
          </span>
          <span class="row-label">{label}</span>
          <span class="row-description">{description}</span>
        </>
      )}
      onToggle={(row) => hierarchy.toggle(row)}
      onOpen={({ call }, how) => hierarchy.opener.open({ uri: call.item.uri, range: call.range }, how)}
    />
  );
}

const shownIn = oncePer((workbench: Workbench) => {
  const shown = signal<Hierarchy | null>(null);
  workbench.panes.add({
    id: PANE,
    location: 'bottom',
    order: 81,
    icon: 'call-incoming',
    title: () => 'Call Hierarchy',
    render: () => shown.value && <Calls hierarchy={shown.value} />,
    renderActions: () =>
      DIRECTIONS.map((direction) => (
        <IconButton
          icon={`call-${direction.toLowerCase()}`}
          title={`${direction} Calls`}
          pressed={shown.value?.direction.value === direction}
          onClick={() => shown.value?.turn(direction)}
        />
      )),
  });
  return shown;
});

export async function showCallHierarchy(workbench: Workbench, view: LiveView): Promise<void> {
  const found = await whileCaretStays(workbench, view, 'Looking for calls…', async (signal) => ({
    answered: await firstList(workbench, view, 'prepareCallHierarchy', { position: caretOf(view) }, signal),
  }));
  if (!found) return;
  if (!found.answered) return void workbench.interaction.status('There is no function at the caret');
  const shown = shownIn(workbench);
  const hierarchy = new Hierarchy(workbench, view.document, found.answered.provider, found.answered.answer);
  hierarchy.turn(shown.value?.direction.value ?? 'Incoming');
  shown.value = hierarchy;
  workbench.panes.show(PANE, { focus: true });
}
