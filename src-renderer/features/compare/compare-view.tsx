import './compare.css';
import { untracked } from '@preact/signals';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { encodingTitle } from '../../../src-shared/base/encodings';
import { contentOf, sameContent } from '../../../src-shared/core/files/content';
import { LINE_BREAK_NAMES } from '../../../src-shared/core/files/line-breaks';
import type { Workbench } from '../../shell/workbench';
import { keepFocus } from '../../widgets/focus';
import { IconButton, IconView } from '../../widgets/icon';
import { documentOf, titleOf, type Comparison, type Side } from './comparison';
import { isEditable, MergeEditors } from './merge-editors';

/** Texts that read alike may still be different files. */
function verdictOnEqualTexts({ documents: [left, right] }: Comparison): string {
  if (!left || !right) return 'No differences';
  const unlike = [
    ...(sameContent(contentOf(left), contentOf(right)) ? [] : ['line endings']),
    ...(left.encoding.value === right.encoding.value && left.bom.value === right.bom.value ? [] : ['encodings']),
  ];
  return unlike.length > 0 ? `Only the ${unlike.join(' and ')} differ` : 'No differences';
}

function SideHeading({ side }: { side: Side }) {
  const document = documentOf(side);
  const encoding = document && encodingTitle({ encoding: document.encoding.value, bom: document.bom.value });
  return (
    <div title={document?.path.value ?? titleOf(side)}>
      {!isEditable(side) && <IconView icon="lock" />}
      <span class="row-label">{titleOf(side)}</span>
      {document?.modified.value && <IconView icon="circle-filled" />}
      <span class="row-description">{document?.path.value}</span>
      {document && <span class="row-hint">{`${encoding}, ${LINE_BREAK_NAMES[document.lineBreak.value]}`}</span>}
    </div>
  );
}

export function CompareView({ workbench, comparison }: { workbench: Workbench; comparison: Comparison }) {
  const sides = comparison.sides.value;
  const [left, right] = sides;
  const host = useRef<HTMLDivElement>(null);
  // At first, the tab was given the keyboard before there was anything in it to take it.
  const wantsKeyboard = useRef(true);
  const [{ count, current }, setPlace] = useState({ count: -1, current: -1 });
  useLayoutEffect(() => {
    const parent = host.current;
    if (!parent) return;
    const update = (): void => setPlace({ count: editors.count, current: editors.current });
    const editors = untracked(() => new MergeEditors(workbench, sides, parent, update));
    comparison.editors = editors;
    editors.goTo(0);
    update();
    const isInFront = parent.checkVisibility() && parent.closest('[data-active=true]');
    if (wantsKeyboard.current && isInFront && !document.querySelector('dialog:modal')) editors.focus();
    return () => {
      wantsKeyboard.current = parent.contains(document.activeElement);
      comparison.editors = null;
      editors.dispose();
    };
  }, [sides, isEditable(left), isEditable(right)]);

  const button = (id: string, disabled = false) => {
    const { title = id, icon = '' } = workbench.commands.get(id) ?? {};
    return <IconButton icon={icon} title={title} disabled={disabled} onClick={() => workbench.commands.trigger(id)} />;
  };
  const differences = `${count} ${count === 1 ? 'difference' : 'differences'}`;
  return (
    <div class="compare">
      <div class="compare-bar" role="toolbar" aria-label="Compare" onMouseDown={keepFocus}>
        {button('Compare.Previous', count < 1)}
        {button('Compare.Next', count < 1)}
        <span role="status" aria-label="Differences" class="ellipsis">
          {count === 0 && verdictOnEqualTexts(comparison)}
          {count > 0 && (current < 0 ? differences : `${current + 1} of ${differences}`)}
        </span>
        {button('Compare.CopyToLeft', current < 0 || !isEditable(left))}
        {button('Compare.CopyToRight', current < 0 || !isEditable(right))}
        {button('Compare.Swap')}
      </div>
      <div class="compare-headings">
        <SideHeading side={left} />
        <SideHeading side={right} />
      </div>
      <div class="compare-editors" ref={host} />
    </div>
  );
}
