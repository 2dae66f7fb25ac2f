import { computed } from '@preact/signals';
import { useMemo } from 'preact/hooks';
import type { Indicator } from '../../../src-shared/ui-model/bars';
import { byOrder } from '../../../src-shared/ui-model/registry';
import { keepFocus, moveFocusByArrows } from '../../widgets/focus';
import { IconView, TextWithIcons } from '../../widgets/icon';
import { useSteady } from '../../widgets/use-steady';
import type { Workbench } from '../workbench';
import { showsIndicator, STATUS_BAR_MENU } from './bar-visibility';

function follow(indicator: Indicator) {
  const { name } = indicator;
  const current = computed(() => indicator.look());
  const text = computed(() => current.value?.text ?? '');
  const label = computed(() => {
    const words = (current.value?.spoken ?? text.value).replace(/\$\([\w~-]+\)/g, '').trim();
    return words && words !== name ? `${name}: ${words}` : name;
  });
  return { current, text, label };
}

function Field({ workbench, indicator }: { workbench: Workbench; indicator: Indicator }) {
  const { menu, command, name, minWidth } = indicator;
  const { current, text, label } = useMemo(() => follow(indicator), [indicator]);
  // Text without icons, such as the caret's position, goes into the page without drawing the field again.
  const look = useSteady(() => {
    const whole = current.value;
    return whole && { ...whole, text: whole.text && !whole.text.includes('$(') ? null : whole.text };
  }, [current]);
  if (!look) return null;
  const shared = {
    class: 'indicator',
    title: look.tooltip ?? name,
    'data-indicator': indicator.id,
    style: { color: look.color, background: look.background, minWidth: minWidth && `${minWidth}px` },
  };
  const content = (
    <>
      {look.icon && <IconView icon={look.icon} />}
      {look.text === null ? <span>{text}</span> : <TextWithIcons text={look.text} />}
    </>
  );
  if (!menu && !command) return <span {...shared}>{content}</span>;

  const run = (): void => void (command && workbench.commands.trigger(command));
  return (
    <button
      {...shared}
      type="button"
      aria-label={label}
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
