import { useEffect, useLayoutEffect, useRef, useState } from 'preact/hooks';
import { messageOf } from '../../../src-shared/base/errors';
import type { PickItem, PickRequest } from '../../../src-shared/ui-model/interaction';
import { Dialog } from './dialog';
import { filterItems, PickList, PickRow } from './pick-list';

/** A list that narrows as the user types. */
export function QuickPick<Item extends PickItem>(props: {
  request: PickRequest<Item>;
  close: (item: Item | null) => void;
}) {
  const { request, close } = props;
  const [query, setQuery] = useState(request.query ?? '');
  const [found, setFound] = useState<{ query: string; items: readonly Item[]; fault?: string } | null>(null);
  const [active, setActive] = useState(0);
  // Enter that comes before the results of a slow source waits for them.
  const acceptWhenFound = useRef(false);
  const items = found?.items ?? [];

  useLayoutEffect(() => {
    let current = true;
    const show = (results: readonly Item[], fault?: string): void => {
      if (!current) return;
      if (acceptWhenFound.current && results[0]) close(results[0]);
      acceptWhenFound.current = false;
      setFound({ query, items: results, fault });
      setActive(query || !request.active ? 0 : Math.max(results.indexOf(request.active), 0));
    };
    const source = request.items;
    if (typeof source !== 'function')
      show(filterItems(source, query, request.matchDescription ? ['label', 'description'] : ['label']));
    else (async () => show(await source(query)))().catch((error: unknown) => show([], messageOf(error)));
    return () => void (current = false);
  }, [query, request.items]);

  const marked = request.markedIn?.(found?.query ?? '') ?? found?.query ?? '';
  const highlighted = items[active];
  useEffect(() => void (highlighted && request.onHighlight?.(highlighted)), [highlighted]);

  return (
    <Dialog
      title={request.title}
      class="quick-pick"
      bare
      onCancel={() => close(null)}
      onSubmit={() => {
        if (found?.query !== query) acceptWhenFound.current = true;
        else if (highlighted) close(highlighted);
      }}
    >
      <PickList<Item>
        label={request.title}
        placeholder={request.placeholder ?? request.title}
        query={query}
        items={items}
        active={active}
        emptyText={found?.query === query ? (found.fault ?? request.emptyText) : 'Searching…'}
        onQuery={setQuery}
        onActive={setActive}
        onChoose={close}
        renderItem={(item) => <PickRow item={item} query={marked} />}
      />
    </Dialog>
  );
}
