import { batch } from '@preact/signals';
import type { Disposable } from '../../src-shared/base/disposable';
import type { ActiveBinding } from '../../src-shared/ui-model/keymap';
import { displayShortcut, strokesOf } from '../../src-shared/ui-model/keystrokes';
import { focusInside } from '../widgets/focus';
import type { Workbench } from './workbench';

const TRANSIENT = '[role=menu], [role=menubar], dialog';
/** Keys that a text field needs for itself, whatever they are bound to. */
const FIELD_KEY =
  /^(Shift\+)?(.|Space|Tab|Enter)$|^(Ctrl\+)?(Shift\+)?(Meta\+)?(Left|Right|Home|End|Backspace|Delete)$|^(Ctrl|Meta)\+[ACVXYZ]$|^Shift\+Meta\+Z$/;

/** Keeps `editorTextFocus`, `inputFocus` and `focusedPane`. Menus and dialogs leave them as they were. */
function trackFocus({ context }: Workbench): () => void {
  const update = (): void => {
    const focused = document.activeElement;
    if (focused?.closest(TRANSIENT)) return;
    batch(() => {
      context.set('editorTextFocus', focused?.matches('.text-editor .cm-content') ?? false);
      context.set('inputFocus', focused?.matches('input, textarea, select, iframe, .code-field *') ?? false);
      context.set('focusedPane', focused?.closest<HTMLElement>('[data-pane]')?.dataset.pane);
    });
  };
  addEventListener('focusin', update);
  return update;
}

/** Turns the keys that no control has handled into commands. */
function dispatchKeys(workbench: Workbench, updateFocus: () => void): void {
  const { keymap, context } = workbench;
  let chord: { prefix: string; hint: Disposable } | null = null;
  const allows = (binding: ActiveBinding): boolean =>
    !context.get('inputFocus') || binding.when !== undefined || !FIELD_KEY.test(binding.key);

  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.defaultPrevented || event.isComposing) return;
    const strokes = strokesOf(event, keymap.isMac);
    if (!strokes.some((stroke) => chord || keymap.mayStart(stroke)) || document.querySelector('dialog:modal')) return;
    if (event.target instanceof Element && event.target.closest('[role=menubar]') && !event.ctrlKey) return;
    // An element that is removed loses the focus without an event.
    updateFocus();
    const begun = chord;
    const outcome = keymap.resolvePress(event, begun?.prefix, allows);
    chord = null;
    begun?.hint.dispose();
    if (outcome.kind === 'none' && !begun) return;
    event.preventDefault();
    event.stopPropagation();
    if (outcome.kind === 'command') {
      const { command, args } = outcome.binding;
      workbench.commands.trigger(command, ...(args === undefined ? [] : [args]));
    } else if (outcome.kind === 'chord') {
      const text = `${displayShortcut(outcome.prefix, keymap.isMac)} was pressed. Waiting for the second key…`;
      chord = { prefix: outcome.prefix, hint: workbench.interaction.status(text, { hideAfterMs: 0 }) };
    } else {
      workbench.interaction.status(
        `${displayShortcut(`${begun?.prefix} ${strokes[0]}`, keymap.isMac)} is not a command.`,
      );
    }
  };
  // The second key of a chord belongs to the chord, before any control.
  addEventListener('keydown', (event) => chord && onKeyDown(event), true);
  addEventListener('keydown', onKeyDown);
}

function focusNextPart(step: number): void {
  const parts = [...document.querySelectorAll('[data-part]')];
  const current = parts.findIndex((part) => part.contains(document.activeElement));
  for (let tried = 1; tried <= parts.length; tried++) {
    const part = parts.at((current + step * tried) % parts.length);
    if (
      focusInside(part?.querySelector('[data-active=true] .tab-contents, .pane-body') ?? null) ||
      focusInside(part ?? null)
    )
      return;
  }
}

export function installKeyboard(workbench: Workbench): void {
  dispatchKeys(workbench, trackFocus(workbench));
  const markAlt = (event: KeyboardEvent): void => void document.body.toggleAttribute('data-alt', event.altKey);
  addEventListener('keydown', markAlt, true);
  addEventListener('keyup', markAlt, true);
  addEventListener('blur', () => document.body.removeAttribute('data-alt'));

  workbench.addCommands(
    {
      id: 'View.FocusMenuBar',
      title: 'Go to Menu Bar',
      keys: ['F10'],
      enabled: () => !workbench.keymap.isMac,
      run() {
        workbench.popups.rememberFocus();
        document.querySelector<HTMLElement>('[role=menubar] > *')?.focus();
      },
    },
    { id: 'View.FocusNextPart', title: 'Go to Next Part of the Window', keys: ['F6'], run: () => focusNextPart(1) },
    {
      id: 'View.FocusPreviousPart',
      title: 'Go to Previous Part of the Window',
      keys: ['Shift+F6'],
      run: () => focusNextPart(-1),
    },
    { id: 'View.ActiveDocument', title: 'Go to Active Document', run: () => workbench.tabs.focus() },
  );
}
