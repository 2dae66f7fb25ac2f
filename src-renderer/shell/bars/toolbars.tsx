import './bars.css';
import { plainTitle } from '../../../src-shared/ui-model/commands';
import type { CommandNode } from '../../../src-shared/ui-model/menus';
import { keepFocus, moveFocusByArrows } from '../../widgets/focus';
import { IconView } from '../../widgets/icon';
import { useSteady } from '../../widgets/use-steady';
import { lookOf } from '../menus/command-look';
import type { Workbench } from '../workbench';
import { showsToolbar, TOOLBARS_MENU } from './bar-visibility';
import { BUTTON_ICONS } from './button-icons';

function dropDown(workbench: Workbench, menu: string, title: string, button: Element): void {
  const { left, bottom } = button.getBoundingClientRect();
  workbench.popups.open({ menu, title, at: { x: left, y: bottom } });
}

function ToolButton({ workbench, node, tabIndex }: { workbench: Workbench; node: CommandNode; tabIndex: number }) {
  // Undo, for one, is asked at every key.
  const enabled = useSteady(() => workbench.commands.isEnabled(node.command), [node]);
  const look = lookOf(workbench, node, enabled);
  const title = plainTitle(look.title).replace(/…$/, '');
  const icon = look.icon ?? BUTTON_ICONS.get(node.command);
  const menu = node.dropDown?.menu;
  const opensMenu = node.dropDown?.whole ? menu : undefined;
  return (
    <>
      <button
        type="button"
        class="icon-button"
        tabIndex={tabIndex}
        title={look.shortcut ? `${title} (${look.shortcut})` : title}
        aria-label={title}
        aria-pressed={look.checked}
        aria-disabled={!look.enabled}
        aria-haspopup={opensMenu ? 'menu' : undefined}
        onClick={({ currentTarget }) => {
          if (!opensMenu) workbench.commands.trigger(node.command, ...(node.args ?? []));
          else if (look.enabled) dropDown(workbench, opensMenu, title, currentTarget);
        }}
      >
        {icon ? <IconView icon={icon} /> : title}
        {opensMenu && <IconView icon="chevron-down" />}
      </button>
      {menu && !opensMenu && (
        <button
          type="button"
          class="icon-button drop-arrow"
          tabIndex={-1}
          aria-label={`${title} menu`}
          aria-haspopup="menu"
          onClick={({ currentTarget }) => dropDown(workbench, menu, title, currentTarget)}
        >
          <IconView icon="chevron-down" />
        </button>
      )}
    </>
  );
}

/** A menu's items as buttons. Only the first is a tab stop, unless `everyTabStop` is set. */
export function ToolbarItems(props: { workbench: Workbench; menu: string; everyTabStop?: boolean }) {
  const { workbench } = props;
  return (
    <>
      {workbench.menus.resolve(props.menu).map((node, index) => {
        if (node.kind === 'separator')
          return <span class="toolbar-separator" role="separator" aria-orientation="vertical" />;
        const tabIndex = index === 0 || props.everyTabStop ? 0 : -1;
        if (node.kind === 'command') return <ToolButton workbench={workbench} node={node} tabIndex={tabIndex} />;
        const title = plainTitle(node.title);
        return (
          <button
            type="button"
            class="icon-button"
            tabIndex={tabIndex}
            title={title}
            aria-label={title}
            aria-haspopup="menu"
            onClick={({ currentTarget }) => dropDown(workbench, node.menu, title, currentTarget)}
          >
            <IconView icon={node.icon ?? 'ellipsis'} />
          </button>
        );
      })}
    </>
  );
}

export function Toolbars({ workbench }: { workbench: Workbench }) {
  const shown = workbench.toolbars.items.filter((bar) => showsToolbar(workbench, bar) && (bar.applies?.() ?? true));
  if (shown.length === 0) return null;
  return (
    <div
      class="toolbars"
      data-part="toolbars"
      onMouseDown={keepFocus}
      onContextMenu={(event) => workbench.popups.openAt(event, { menu: TOOLBARS_MENU, title: 'Toolbars' })}
    >
      {shown.map((bar) => (
        <div
          key={bar.id}
          role="toolbar"
          aria-label={bar.title}
          onKeyDown={(event) => moveFocusByArrows(event, 'button')}
        >
          <ToolbarItems workbench={workbench} menu={`toolbar/${bar.id}`} />
        </div>
      ))}
    </div>
  );
}
