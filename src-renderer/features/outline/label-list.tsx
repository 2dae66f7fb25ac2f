import { useId, useMemo, useState } from 'preact/hooks';
import type { LiveView } from '../../../src-shared/core/live-view';
import { groupLabels } from '../../../src-shared/editing/schema/label-tree';
import { listedLabels, stretchAt, whyIncomplete } from '../../../src-shared/editing/schema/listed-labels';
import { symbolsOf } from '../../../src-shared/editing/symbols/provided-symbols';
import type { PackedStructure } from '../../../src-shared/syntax/structure/packed-structure';
import { labelKey, type Label } from '../../../src-shared/syntax/structure/structure';
import { IconView } from '../../widgets/icon';
import { indexAfterKey, VirtualList } from '../../widgets/virtual-list';
import { LabelIcon } from './label-icon';

interface LabelListProps {
  readonly view: LiveView;
  readonly structure: PackedStructure;
  /** The listed label that the caret is in. */
  readonly current: Label | undefined;
  onChoose(label: Label): void;
  onLeave(): void;
}

/** A field that filters the labels, which drop down from it in their groups. */
export function LabelList(props: LabelListProps) {
  const { view, structure, current } = props;
  const id = useId();
  /** Null while the list is closed. */
  const [filter, setFilter] = useState<string | null>(null);
  const [chosen, setChosen] = useState<number | null>(null);
  const isOpen = filter !== null;
  const rows = useMemo(() => {
    if (filter === null) return [];
    const stretch = stretchAt(symbolsOf(view.state), view.state.selection.main.head);
    const groups = groupLabels(listedLabels(structure, { stretch, query: filter }), filter);
    return groups.flatMap(([group, members]) => (group ? [group, ...members] : members));
  }, [structure, filter]);
  const note = isOpen && whyIncomplete(structure, filter);
  const options = useMemo(() => rows.filter((row) => typeof row !== 'string'), [rows]);
  const isCurrent = (label: Label): boolean => label.from === current?.from && labelKey(label) === labelKey(current);
  const index = Math.min(chosen ?? (filter ? 0 : Math.max(options.findIndex(isCurrent), 0)), options.length - 1);
  const active = options[index];
  const activeRow = active ? rows.indexOf(active) : -1;

  const show = (text: string | null): void => {
    setFilter(text);
    setChosen(null);
  };
  const choose = (label: Label): void => {
    show(null);
    props.onChoose(label);
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    const { key } = event;
    const next = key === 'Home' || key === 'End' ? undefined : indexAfterKey(key, index, options.length);
    if (event.isComposing) return;
    if (key === 'Escape') props.onLeave();
    else if (key === 'Enter' && active) choose(active);
    else if (next === undefined) return;
    else if (isOpen) setChosen(next);
    else show('');
    event.preventDefault();
  };

  const renderRow = (at: number) => {
    const row = rows[at];
    if (typeof row !== 'object') {
      return (
        <div key={at} class="row label-group" role="presentation">
          {row}
        </div>
      );
    }
    return (
      <div
        key={at}
        id={`${id}-${at}`}
        class="row"
        role="option"
        aria-label={row.name}
        aria-selected={row === active}
        title={row.descr}
        onClick={() => choose(row)}
      >
        <LabelIcon label={row} />
        <span class="row-label">{row.name}</span>
        <span class="row-hint">{row.line}</span>
      </div>
    );
  };

  return (
    <div class="label-list">
      <IconView icon="search" />
      <input
        type="text"
        role="combobox"
        aria-label="Symbols"
        aria-autocomplete="list"
        aria-expanded={options.length > 0}
        aria-controls={options.length > 0 ? id : undefined}
        aria-activedescendant={active && `${id}-${activeRow}`}
        placeholder={isOpen ? 'Type to filter' : 'Go to symbol'}
        spellcheck={false}
        value={filter ?? ''}
        onInput={(event) => show(event.currentTarget.value)}
        onClick={() => isOpen || show('')}
        onBlur={() => show(null)}
        onKeyDown={onKeyDown}
      />
      <IconView icon="chevron-down" />
      {isOpen && (
        <div class="label-popup" onMouseDown={(event) => event.preventDefault()}>
          {options.length === 0 ? (
            <p class="empty-state">
              {structure.listedCount > 0 ? 'No symbol matches' : 'This document has no symbols'}
            </p>
          ) : (
            <VirtualList
              count={rows.length}
              active={index === 0 ? 0 : activeRow}
              renderRow={renderRow}
              attributes={{ id, role: 'listbox', 'aria-label': 'Symbols', tabIndex: -1 }}
            />
          )}
          {note && (
            <p class="label-note" role="status">
              {note}
            </p>
          )}
        </div>
      )}
    </div>
  );
}
