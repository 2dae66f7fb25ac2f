import { useMemo, useRef, useState } from 'preact/hooks';
import { nameOf } from '../../../src-shared/base/paths';
import { counted } from '../../../src-shared/editing/commands/indicators';
import { excerptOf } from '../../../src-shared/editing/symbols/places';
import type { Step, TextStep } from '../../../src-shared/language/edits/plan';
import { Dialog } from '../../shell/overlays/dialog';
import type { Workbench } from '../../shell/workbench';
import { toggled, Tree, type TreeRow } from '../../widgets/tree';
import { FileRow, PlaceRow } from './place-rows';

const SHOWN_CHARS = 200;

export interface NewName {
  readonly name: string;
  readonly wantsPreview: boolean;
}

export function NameDialog({ name, close }: { name: string; close: (answer: NewName | null) => void }) {
  const input = useRef<HTMLInputElement>(null);
  const [isEmpty, setEmpty] = useState(false);
  const accept = (wantsPreview: boolean): void => {
    const typed = input.current?.value.trim();
    if (typed) close({ name: typed, wantsPreview });
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.key !== 'Enter' || !event.shiftKey || event.isComposing) return;
    event.preventDefault();
    accept(true);
  };
  return (
    <Dialog
      title="Rename Symbol"
      class="question"
      onCancel={() => close(null)}
      onSubmit={() => accept(false)}
      buttons={
        <>
          <button type="submit" class="button primary" disabled={isEmpty}>
            Rename
          </button>
          <button type="button" class="button" title="Shift+Enter" disabled={isEmpty} onClick={() => accept(true)}>
            Preview
          </button>
          <button type="button" class="button" onClick={() => close(null)}>
            Cancel
          </button>
        </>
      }
    >
      <label class="field">
        <span>New name</span>
        <input
          ref={input}
          type="text"
          spellcheck={false}
          defaultValue={name}
          onInput={(event) => setEmpty(event.currentTarget.value.trim() === '')}
          onKeyDown={onKeyDown}
        />
      </label>
    </Dialog>
  );
}

interface Replacement {
  readonly from: number;
  readonly to: number;
  readonly insert: string;
}

interface Row extends TreeRow {
  readonly step?: TextStep;
  readonly replacement?: Replacement;
}

function replacementsOf({ changes }: TextStep): Replacement[] {
  const all: Replacement[] = [];
  changes.iterChanges((from, to, _from, _to, text) => all.push({ from, to, insert: text.sliceString(0, SHOWN_CHARS) }));
  return all;
}

/** Such as "3 places in 2 files". */
export function extentOf(steps: readonly Step[]): string {
  const texts = steps.filter((step) => step.kind === 'text');
  const others = steps.length - texts.length;
  const places = `${counted(texts.flatMap(replacementsOf).length, 'place')} in ${counted(texts.length, 'file')}`;
  return others > 0 ? `${places}, with ${counted(others, 'file operation')}` : places;
}

function rowsOf(step: Step, key: string, expanded: boolean): Row[] {
  const label = nameOf(step.path);
  if (step.kind === 'move') return [{ key, label, icon: 'arrow-right', description: `moves to ${step.to}` }];
  if (step.kind !== 'text') {
    const [icon, description] = step.kind === 'create' ? ['new-file', 'is created'] : ['trash', 'goes to the trash'];
    return [{ key, label, icon, description }];
  }
  const places = expanded ? replacementsOf(step) : [];
  return [
    { key, label, expanded, step },
    ...places.map((replacement) => ({ key: `${key} ${replacement.from}`, label: '', depth: 1, step, replacement })),
  ];
}

export function PreviewDialog(props: {
  workbench: Workbench;
  what: string;
  steps: readonly Step[];
  close: (isAgreed: boolean) => void;
}) {
  const { workbench, steps, close } = props;
  const [collapsed, setCollapsed] = useState<ReadonlySet<string>>(new Set());
  const rows = useMemo(
    () => steps.flatMap((step, at) => rowsOf(step, `${at}`, !collapsed.has(`${at}`))),
    [steps, collapsed],
  );
  const renderContent = ({ step, replacement, label }: Row) => {
    if (!step) return null;
    if (!replacement)
      return <FileRow workbench={workbench} title={label} path={step.path} count={replacementsOf(step).length} />;
    const { from, to, insert } = replacement;
    return (
      <PlaceRow line={step.before.lineAt(from).number} excerpt={excerptOf(step.before, from, to)} insert={insert} />
    );
  };
  return (
    <Dialog
      title="Rename Preview"
      class="rename-preview"
      onCancel={() => close(false)}
      onSubmit={() => close(true)}
      buttons={
        <>
          <button type="submit" class="button primary" data-autofocus>
            Rename
          </button>
          <button type="button" class="button" onClick={() => close(false)}>
            Cancel
          </button>
        </>
      }
    >
      <div class="places">
        <p class="places-heading">
          {props.what}: {extentOf(steps)}
        </p>
        <Tree
          label="Changes"
          rows={rows}
          onToggle={({ key }) => setCollapsed(toggled(collapsed, key))}
          renderContent={renderContent}
        />
      </div>
    </Dialog>
  );
}
