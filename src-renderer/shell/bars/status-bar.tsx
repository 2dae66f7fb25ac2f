import type { Indicator } from '../../../src-shared/ui-model/bars';
import { byOrder } from '../../../src-shared/ui-model/registry';
import { keepFocus, moveFocusByArrows } from '../../widgets/focus';
import { IconView, TextWithIcons } from '../../widgets/icon';
import { useSteady } from '../../widgets/use-steady';
import type { Workbench } from '../workbench';
import { showsIndicator, STATUS_BAR_MENU } from './bar-visibility';

function Field({ workbench, indicator }: { workbench: Workbench; indicator: Indicator }) {
  const look = useSteady(() => indicator.look(), [indicator]);
  if (!look) return null;
  const { menu, command, name, minWidth } = indicator;
  const shared = {
    class: 'indicator',
    title: look.tooltip ?? name,
    'data-indicator': indicator.id,
    style: { color: look.color, background: look.background, minWidth: minWidth && `${minWidth}px` },
  };
  const content = (
    <>
      {look.icon && <IconView icon={look.icon} />}
      <TextWithIcons text={look.text} />
    </>
  );
  if (!menu && !command) return <span {...shared}>{content}</span>;

  const run = (): void => void (command && workbench.commands.trigger(command));
  const text = look.text.replace(/\$\([\w~-]+\)/g, '').trim();
  return (
    <button
      {...shared}
      type="button"
      aria-label={text && text !== name ? `${name}: ${text}` : name}
      onClick={({ currentTarget }) => {
        const { left, top } = currentTarget.getBoundingClientRect();
        if (menu) workbench.popups.open({ menu, title: name, at: { x: left, y: top, upwards: true }, onEmpty: run });
        else run();
      }}
    >
      {content}
    </button>
  );
}

function StatusMessage({ workbench }: { workbench: Workbench }) {
  const message = workbench.overlays.statusMessage.value;
  return (
    <span class="status-message" data-severity={message?.severity} aria-live="polite">
      {message?.severity && <IconView icon={message.severity} />}
      <span class="ellipsis">{message?.content}</span>
    </span>
  );
}

export function StatusBar({ workbench }: { workbench: Workbench }) {
  const fields = (side: Indicator['side']) =>
    byOrder(workbench.indicators.items)
      .filter((indicator) => (indicator.side ?? 'right') === side && showsIndicator(workbench, indicator))
      .map((indicator) => <Field key={indicator} workbench={workbench} indicator={indicator} />);
  return (
    <div
      class="status-bar"
      role="status"
      aria-label="Status bar"
      // Reading out each caret move would drown everything else.
      aria-live="off"
      data-part="status"
      onMouseDown={keepFocus}
      onKeyDown={(event) => moveFocusByArrows(event, 'button')}
      onContextMenu={(event) => workbench.popups.openAt(event, { menu: STATUS_BAR_MENU, title: 'Status bar' })}
    >
      {fields('left')}
      <StatusMessage key="message" workbench={workbench} />
      {fields('right')}
    </div>
  );
}
