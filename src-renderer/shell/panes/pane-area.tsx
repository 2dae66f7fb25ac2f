import './panes.css';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { focusInside, moveFocusByArrows } from '../../widgets/focus';
import { IconButton, IconView } from '../../widgets/icon';
import { Sash } from '../../widgets/sash';
import { ToolbarItems } from '../bars/toolbars';
import type { Workbench } from '../workbench';
import type { Pane, PaneLocation } from './panes';

const NAMES = { left: 'Left pane', right: 'Right pane', bottom: 'Bottom pane' };

function Rendered({ render }: { render: Pane['render'] }) {
  return <>{render()}</>;
}

function PaneTab({ workbench, pane, selected }: { workbench: Workbench; pane: Pane; selected: boolean }) {
  const badge = pane.badge?.() ?? 0;
  // Where room is short, only the pane in front spells its title. The style sheet decides that for the bottom.
  const icon = !selected && pane.icon;
  const iconOnly = icon && pane.location !== 'bottom';
  return (
    <button
      type="button"
      role="tab"
      class="pane-tab"
      title={pane.title()}
      aria-label={pane.title()}
      aria-selected={selected}
      tabIndex={selected ? 0 : -1}
      onClick={() => workbench.panes.show(pane.id, { focus: true })}
    >
      {icon && <IconView icon={icon} />}
      {!iconOnly && <span class="pane-title">{pane.title()}</span>}
      {badge > 0 && <span class="badge">{iconOnly && badge > 99 ? '99+' : badge}</span>}
    </button>
  );
}

export function PaneArea({ workbench, location }: { workbench: Workbench; location: PaneLocation }) {
  const { panes } = workbench;
  const all = panes.at(location);
  const shown = panes.shownAt(location);
  const size = panes.sizeOf(location);
  const request = panes.focusRequest.value;
  const body = useRef<HTMLDivElement>(null);
  const everShown = useRef(new WeakSet<Pane>()).current;
  if (shown) everShown.add(shown);
  useLayoutEffect(() => {
    if (request && request.id === shown?.id && !focusInside(body.current)) body.current?.focus();
  }, [request]);

  const across = location === 'bottom' ? 'y' : 'x';
  const sash = shown && (
    <Sash
      label={`Resize ${location} pane`}
      axis={across}
      percent={(size / (across === 'y' ? innerHeight : innerWidth)) * 100}
      onMove={(pixels) => panes.resize(location, panes.sizeOf(location) + (location === 'left' ? pixels : -pixels))}
    />
  );
  return (
    <>
      {location !== 'left' && sash}
      <section
        class="pane-area"
        aria-label={NAMES[location]}
        data-part={location}
        hidden={!shown}
        style={{ flexBasis: `${size}px` }}
      >
        {shown && (
          <div class="pane-header">
            <div
              role="tablist"
              aria-label={NAMES[location]}
              onKeyDown={(event) => moveFocusByArrows(event, '[role=tab]')}
            >
              {all.map((pane) => (
                <PaneTab key={pane.id} workbench={workbench} pane={pane} selected={pane === shown} />
              ))}
            </div>
            <div class="pane-actions">
              <Rendered key={shown.id} render={() => shown.renderActions?.()} />
              <ToolbarItems workbench={workbench} menu={`toolbar/pane/${shown.id}`} everyTabStop />
            </div>
            <IconButton icon="close" title={`Hide ${shown.title()}`} onClick={() => panes.hide(location)} />
          </div>
        )}
        <div
          key="body"
          class="pane-body"
          ref={body}
          tabIndex={-1}
          onKeyDown={(event) => event.key === 'Escape' && !event.defaultPrevented && workbench.tabs.focus()}
        >
          {all
            .filter((pane) => pane === shown || (pane.keepAlive && everShown.has(pane)))
            .map((pane) => (
              <div
                key={pane.id}
                class="pane"
                role="tabpanel"
                aria-label={pane.title()}
                data-pane={pane.id}
                hidden={pane !== shown}
              >
                <Rendered render={() => pane.render()} />
              </div>
            ))}
        </div>
      </section>
      {location === 'left' && sash}
    </>
  );
}
