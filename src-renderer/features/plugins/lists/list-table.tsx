import './lists.css';
import type { Signal } from '@preact/signals';
import { useId } from 'preact/hooks';
import type { ListContent, RunningScript } from '../../../../src-shared/plugins/scripts/running-script';
import type { ListColumn, ListRow } from '../../../../src-shared/protocol/script-ui';
import type { Workbench } from '../../../shell/workbench';
import { IconView } from '../../../widgets/icon';
import { indexAfterKey, VirtualList } from '../../../widgets/virtual-list';

const ONE_COLUMN: readonly ListColumn[] = [{ title: '', align: 'left', width: 0 }];

interface ListTableProps {
  readonly workbench: Workbench;
  readonly script: RunningScript;
  readonly content: ListContent;
  /** The id of the selected row. */
  readonly selected: Signal<number | null>;
  readonly menu: string;
}

function cellStyle({ align, width }: ListColumn) {
  return { textAlign: align, flex: width > 0 ? `0 1 ${width + 1}ch` : '1 1 30ch' };
}

export function ListTable({ workbench, script, content, selected, menu }: ListTableProps) {
  const { name, rows } = content;
  const domId = useId();
  const columns = content.columns.length > 0 ? content.columns : ONE_COLUMN;
  const active = rows.findIndex(({ id }) => id === selected.value);
  const hasChecks = script.ui.events.value.includes('onListCheck') || rows.some(({ checked }) => checked);
  const hasIcons = rows.some(({ image }) => script.images.has(image));
  const open = ({ id }: ListRow): void =>
    script.raise('onListDoubleClick', { is: 'list', name }, [{ is: 'row', list: name, row: id }], { byUser: true });
  const check = ({ id }: ListRow, checked: boolean): void => script.post((calls) => calls.checkRow(name, id, checked));

  const onKeyDown = (event: KeyboardEvent): void => {
    const [next, row] = [indexAfterKey(event.key, active, rows.length), rows[active]];
    if (next !== undefined) selected.value = rows[next]?.id ?? null;
    else if (row && event.key === 'Enter') open(row);
    else if (row && event.key === ' ' && hasChecks) check(row, !row.checked);
    else return;
    event.preventDefault();
  };

  const renderRow = (index: number) => {
    const row = rows[index];
    const icon = row && script.images.get(row.image);
    return (
      row && (
        <div
          key={row.id}
          id={`${domId}-${index}`}
          class="row"
          role="row"
          aria-rowindex={index + 2}
          aria-selected={index === active}
          onMouseDown={() => (selected.value = row.id)}
          onDblClick={() => open(row)}
        >
          {hasChecks && (
            <span class="list-mark" role="gridcell">
              <input
                type="checkbox"
                tabIndex={-1}
                aria-label={row.cells[0] || 'Done'}
                checked={row.checked}
                onChange={(event) => check(row, event.currentTarget.checked)}
              />
            </span>
          )}
          {hasIcons && (
            <span class="list-mark" aria-hidden>
              {icon && <IconView icon={icon} />}
            </span>
          )}
          {columns.map((column, at) => (
            <span class="ellipsis" role="gridcell" style={cellStyle(column)} title={row.cells[at]}>
              {row.cells[at]}
            </span>
          ))}
        </div>
      )
    );
  };

  return (
    <div
      class="list-table"
      role="grid"
      tabIndex={0}
      aria-label={name}
      aria-rowcount={rows.length + 1}
      aria-activedescendant={active < 0 ? undefined : `${domId}-${active}`}
      onKeyDown={onKeyDown}
      onContextMenu={(event) => workbench.popups.openAt(event, { menu, title: name })}
    >
      <div class="row list-header" role="row" hidden={content.columns.length === 0}>
        {hasChecks && <span class="list-mark" role="columnheader" aria-label="Checked" />}
        {hasIcons && <span class="list-mark" aria-hidden />}
        {columns.map((column) => (
          <span class="ellipsis" role="columnheader" style={cellStyle(column)}>
            {column.title}
          </span>
        ))}
      </div>
      <VirtualList
        count={rows.length}
        active={active}
        renderRow={renderRow}
        attributes={{ role: 'rowgroup', tabIndex: -1 }}
      />
    </div>
  );
}
