import fuzzysort from 'fuzzysort';
import type { ComponentChildren } from 'preact';
import { useId } from 'preact/hooks';
import type { PickItem } from '../../../src-shared/ui-model/interaction';
import { IconView } from '../../widgets/icon';
import { indexAfterKey, VirtualList } from '../../widgets/virtual-list';

/** Part of an alias counts for a little less than a label that matches as well. */
const ALIAS_WEIGHT = 0.9;

const wordsOf = (text: string): string[] => text.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? [];

/** Each word typed must begin a word of the alias: scattered letters would match one of so many names by chance. */
function bestAlias({ aliases = [] }: PickItem, query: string): { target: string; score: number } | undefined {
  if (aliases.length === 0) return undefined;
  const typed = wordsOf(query);
  const fitting = aliases.filter((alias) =>
    typed.every((start) => wordsOf(alias).some((word) => word.startsWith(start))),
  );
  return fuzzysort.go(typed.join(' '), fitting, { threshold: 0 })[0];
}

/** The best matches first. */
export function filterItems<Item extends PickItem>(
  items: readonly Item[],
  query: string,
  keys: readonly (keyof PickItem)[],
): readonly Item[] {
  if (!query.trim()) return items;
  const scores = new Map(
    fuzzysort.go(query, items, { keys, limit: 0, threshold: 0 }).map(({ obj, score }) => [obj, score]),
  );
  for (const item of items) {
    const alias = bestAlias(item, query);
    if (alias) scores.set(item, Math.max(alias.score === 1 ? 1 : alias.score * ALIAS_WEIGHT, scores.get(item) ?? 0));
  }
  return [...scores].sort(([, a], [, b]) => b - a).map(([item]) => item);
}

function Highlighted({ text, query }: { text: string; query: string }) {
  const match = query.trim() ? fuzzysort.single(query, text) : null;
  const marked = new Set(match?.indexes);
  if (marked.size === 0) return <>{text}</>;
  return <>{text.split('').map((unit, index) => (marked.has(index) ? <mark>{unit}</mark> : unit))}</>;
}

export interface ShownItem extends PickItem {
  /** Drawn instead of `icon`. */
  readonly picture?: ComponentChildren;
}

export function PickRow({ item, query }: { item: ShownItem; query: string }) {
  const alias = query.trim() ? bestAlias(item, query)?.target : undefined;
  return (
    <>
      {item.picture ?? (item.icon && <IconView icon={item.icon} />)}
      <span class="row-label">
        <Highlighted text={item.label} query={query} />
      </span>
      {alias && (
        <span class="row-label muted">
          “<Highlighted text={alias} query={query} />”
        </span>
      )}
      {item.description && <span class="row-description">{item.description}</span>}
      {item.hint && <span class="row-hint">{item.hint}</span>}
    </>
  );
}

interface PickListProps<Item> {
  readonly label: string;
  readonly placeholder: string | undefined;
  readonly query: string;
  readonly items: readonly Item[];
  readonly active: number;
  readonly emptyText?: string;
  /** Set when several items may be picked. Space then does what a click does. */
  isChecked?(item: Item): boolean;
  renderItem(item: Item): ComponentChildren;
  onQuery(query: string): void;
  onActive(index: number): void;
  onChoose(item: Item): void;
}

/** A search field and the list that it steers. */
export function PickList<Item>(props: PickListProps<Item>) {
  const { label, items, active, query } = props;
  const id = useId();
  const highlighted = items[active];

  const renderRow = (index: number) => {
    const item = items[index];
    return (
      item && (
        <div
          key={index}
          id={`${id}-${index}`}
          class="row"
          role="option"
          aria-selected={index === active}
          aria-checked={props.isChecked?.(item)}
          onClick={() => props.onChoose(item)}
        >
          {props.isChecked && <IconView icon={props.isChecked(item) ? 'pass-filled' : 'circle-large-outline'} />}
          {props.renderItem(item)}
        </div>
      )
    );
  };

  const onKeyDown = (event: KeyboardEvent): void => {
    const next = /^(Arrow|Page)/.test(event.key) ? indexAfterKey(event.key, active, items.length) : undefined;
    if (next !== undefined) props.onActive(next);
    else if (event.key === ' ' && props.isChecked && highlighted) props.onChoose(highlighted);
    else return;
    event.preventDefault();
  };

  return (
    <>
      <input
        type="text"
        role="combobox"
        data-autofocus
        aria-label={label}
        aria-expanded={items.length > 0}
        aria-controls={items.length > 0 ? id : undefined}
        aria-activedescendant={highlighted ? `${id}-${active}` : undefined}
        placeholder={props.placeholder}
        value={query}
        onInput={(event) => props.onQuery(event.currentTarget.value)}
        onKeyDown={onKeyDown}
      />
      {items.length > 0 ? (
        <VirtualList
          count={items.length}
          active={active}
          renderRow={renderRow}
          attributes={{ id, role: 'listbox', 'aria-label': label, onMouseDown: (event) => event.preventDefault() }}
        />
      ) : (
        <p class="empty-state">{props.emptyText ?? 'Nothing matches.'}</p>
      )}
    </>
  );
}
