import './completion.css';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import type { LiveView } from '../../../src-shared/core/live-view';
import type { CompletionItem } from '../../../src-shared/editing/schema/assist';
import type { CompletionSession } from '../../../src-shared/editing/schema/completion/completion-session';
import { matcherFor } from '../../../src-shared/editing/schema/completion/match-word';
import { languageOf, rulesAt } from '../../../src-shared/editing/schema/document-language';
import { parseReference, styleIn, syntaxIn, type Syntax } from '../../../src-shared/syntax/model';
import { colourOfStyle } from '../../editor/colours/style-colours';
import type { Workbench } from '../../shell/workbench';
import { descriptionElement } from '../../widgets/description-element';
import { IconView } from '../../widgets/icon';
import { imageIcon, subImageIcon } from '../../widgets/symbols/symbol-icons';

const ROW_HEIGHT = 22;
const ROWS_IN_SIGHT = 10;
/** Once the list is scrolled, this many more are drawn each side, since the wheel runs ahead of drawing. */
const SPARE_ROWS = 10;
/** Rows that the arrow keys only pass are not asked about, nor those that come first between two letters. */
const DETAILS_DELAY_MS = { moving: 60, typing: 250 };
const MIN_DETAILS_WIDTH = 240;

interface Props {
  readonly workbench: Workbench;
  readonly view: LiveView;
}

export const listId = (view: LiveView): string => `completions-${view.id}`;

function ItemIcon({ workbench, view: { state }, item, syntax }: Props & { item: CompletionItem; syntax: Syntax }) {
  const reference = item.style ? parseReference(item.style) : null;
  const owner = (reference?.syntax && syntaxIn(languageOf(state).language, reference.syntax)) || syntax;
  const style = reference ? styleIn(owner, reference.style) : undefined;
  const overlay = subImageIcon(item.subImage);
  return (
    <span class="symbol-icon" data-image={item.image ?? 0} style={{ color: style && colourOfStyle(workbench, style) }}>
      <IconView icon={item.icon ?? imageIcon(item.image || style?.image, syntax.id) ?? 'symbol-text'} />
      {overlay && <span class={`icon codicon codicon-${overlay} symbol-overlay`} aria-hidden />}
    </span>
  );
}

function Label({ item, typed }: { item: CompletionItem; typed: string }) {
  const parts: (string | preact.VNode)[] = [];
  let done = 0;
  const at = matcherFor(typed)(item.text)?.at ?? [];
  for (const [index, place] of at.entries()) {
    if (place < done) continue;
    let end = place + 1;
    while (at[index + end - place] === end) end++;
    parts.push(item.text.slice(done, place), <b>{item.text.slice(place, end)}</b>);
    done = end;
  }
  return (
    <span class="completion-label" data-deprecated={item.isDeprecated || undefined}>
      {parts}
      {item.text.slice(done)}
      {item.suffix && <span class="completion-suffix">{item.suffix}</span>}
    </span>
  );
}

async function detailsOf(workbench: Workbench, { description, documentation }: CompletionItem) {
  const markdown = await documentation?.();
  if (markdown) return (await import('../../editor/markdown-element')).markdownTip(workbench, markdown);
  const text = typeof description === 'function' ? await description() : description;
  return text ? descriptionElement(text) : null;
}

/** Beside the list, on the side that has room, or else beyond its far edge. */
function placeDetails(details: HTMLElement, list: Element): void {
  const { left, right } = list.getBoundingClientRect();
  const [before, after] = [left - 8, innerWidth - right - 8];
  const side = after >= MIN_DETAILS_WIDTH ? 'after' : before >= MIN_DETAILS_WIDTH ? 'before' : 'beyond';
  details.dataset.side = side;
  details.style.maxWidth = `${Math.min({ before, after, beyond: right - left }[side], 460)}px`;
}

function Details({ workbench, item, delayMs }: { workbench: Workbench; item: CompletionItem; delayMs: number }) {
  const element = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    let isCurrent = true;
    const fill = (content: HTMLElement | null): void => {
      const details = element.current;
      if (!isCurrent || !details?.parentElement) return;
      details.replaceChildren(...(content ? [content] : []));
      placeDetails(details, details.parentElement);
    };
    const ask = (): void => workbench.inBackground('Describing failed', detailsOf(workbench, item).then(fill));
    const timer = setTimeout(ask, delayMs);
    return () => {
      isCurrent = false;
      clearTimeout(timer);
      element.current?.replaceChildren();
    };
  }, [item]);
  return <div ref={element} class="cm-tooltip cm-completionInfo" role="note" aria-label="Details" />;
}

export function CompletionPopup({ workbench, view, session }: Props & { session: CompletionSession }) {
  const shown = session.shown.value;
  const list = useRef<HTMLUListElement>(null);
  const [top, setTop] = useState(0);
  useLayoutEffect(() => {
    const element = list.current;
    if (!element || !shown || (shown.index === 0 && top === 0)) return;
    const y = shown.index * ROW_HEIGHT;
    element.scrollTop = Math.min(Math.max(element.scrollTop, y + ROW_HEIGHT - element.clientHeight), y);
    setTop(element.scrollTop);
  }, [shown]);
  if (!shown) return null;
  const { rows, index: current, isChosen, typed } = shown;
  const inSight = Math.min(Math.floor(top / ROW_HEIGHT), rows.length - 1);
  const first = Math.max(inSight - SPARE_ROWS, 0);
  const drawn = rows.slice(first, inSight + ROWS_IN_SIGHT + (top === 0 ? 0 : SPARE_ROWS));
  const item = rows[current]?.item;
  const { syntax } = rulesAt(view.state, view.state.selection.main.head);
  return (
    <>
      <ul
        ref={list}
        id={listId(view)}
        role="listbox"
        aria-label="Completions"
        onScroll={(event) => setTop(event.currentTarget.scrollTop)}
      >
        <li role="presentation" style={{ height: `${first * ROW_HEIGHT}px` }} />
        {drawn.map(({ item: one }, offset) => (
          <li
            id={`${listId(view)}-${first + offset}`}
            role="option"
            aria-selected={isChosen && first + offset === current}
            aria-posinset={first + offset + 1}
            aria-setsize={rows.length}
            data-current={first + offset === current || undefined}
            onClick={() => session.accept(first + offset)}
          >
            <ItemIcon workbench={workbench} view={view} item={one} syntax={syntax} />
            <Label item={one} typed={typed} />
            {one.detail && <span class="completion-detail">{one.detail}</span>}
            {one.subMenu && <span class="icon codicon codicon-chevron-right completion-arrow" aria-hidden />}
          </li>
        ))}
        <li role="presentation" style={{ height: `${(rows.length - first - drawn.length) * ROW_HEIGHT}px` }} />
      </ul>
      {item && isChosen && (
        <Details workbench={workbench} item={item} delayMs={DETAILS_DELAY_MS[current === 0 ? 'typing' : 'moving']} />
      )}
    </>
  );
}
