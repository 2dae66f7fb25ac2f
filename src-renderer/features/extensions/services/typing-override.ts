import { Prec } from '@codemirror/state';
import { EditorView } from '@codemirror/view';
import { disposable, Disposables, type Disposable } from '../../../../src-shared/base/disposable';
import { pause, within } from '../../../../src-shared/base/time-limit';
import { ConnectionClosed } from '../../../../src-shared/protocol/peer';
import { typeInto, typing } from '../../../editor/direct-typing';
import type { Workbench } from '../../../shell/workbench';
import type { Host } from '../host';

/** How long a key waits for the extension to deal with the one before it. */
const KEY_LIMIT_MS = 2000;
const LINE_BREAK_COMMANDS = ['Edit.NewLine', 'Edit.ContinueLine'];

/** Does what typing the text does when no extension is in the way. */
export async function typeText(workbench: Workbench, text: string): Promise<void> {
  const [view, editor] = [workbench.documents.activeView.peek(), workbench.activeEditor];
  if (!view || view.state.readOnly) return;
  if (text === '\n') {
    const command = LINE_BREAK_COMMANDS.findLast((id) => workbench.commands.mayRun(id));
    return void (command && (await workbench.commands.execute(command)));
  }
  if (editor) typeInto(editor, text);
  else view.dispatch(typing(view.state, text));
}

function characterOf(press: KeyboardEvent): string | null {
  const isShortcut = press.metaKey || (press.ctrlKey && !press.getModifierState('AltGraph'));
  const isMenuKey = press.altKey && !press.ctrlKey && /^[a-z\d]$/i.test(press.key);
  return [...press.key].length === 1 && !isShortcut && !isMenuKey ? press.key : null;
}

/**
 * Sends what is typed to the extension that has registered `type`. Keys that the window handles by itself would
 * overtake it, so every key is held back until the extension has dealt with those before it.
 */
export function overrideTyping(host: Host): Disposable {
  const { workbench } = host;
  const held: (() => void)[] = [];
  let phase: 'free' | 'waiting' | 'replaying' = 'free';
  let answered: Promise<unknown> = Promise.resolve();

  const post = (text: string): void => {
    const handled = host.api.runCommand('type', { from: 'call', args: [{ text }] }).catch((error: unknown) => {
      if (!(error instanceof ConnectionClosed))
        workbench.reportError('The extension that handles typing failed', error);
      return typeText(workbench, text);
    });
    answered = within(KEY_LIMIT_MS, handled, null);
  };
  const release = async (): Promise<void> => {
    for (let next = held.shift(); next; next = held.shift()) {
      phase = 'replaying';
      next();
      phase = 'waiting';
      await answered.catch((error: unknown) => workbench.reportError('Typing failed', error));
      answered = Promise.resolve();
      // The command of a replayed key gets its turn, as it would between two real ones.
      if (held.length > 0) await pause(0);
    }
    phase = 'free';
  };
  const send = (text: string): void => {
    if (phase === 'replaying') return post(text);
    held.push(() => post(text));
    if (phase === 'free') void release();
  };
  const replay = (press: KeyboardEvent): void => {
    const target = document.activeElement ?? document.body;
    const character = target.dispatchEvent(new KeyboardEvent('keydown', press)) && characterOf(press);
    if (character && target.matches('.text-editor .cm-content')) send(character);
    else if (character) document.execCommand('insertText', false, character);
  };
  const hold = (press: KeyboardEvent): void => {
    const isInText = press.target instanceof Element && press.target.matches('.text-editor .cm-content');
    const isComposing = press.isComposing || ['Dead', 'Process', 'Unidentified'].includes(press.key);
    if (phase !== 'waiting' || !isInText || isComposing) return;
    press.preventDefault();
    press.stopImmediatePropagation();
    held.push(() => replay(press));
  };

  const handlers = EditorView.domEventHandlers({
    beforeinput({ inputType, data, isComposing }) {
      if (inputType !== 'insertText' || !data || isComposing) return false;
      send(data);
      return true;
    },
    keydown(press) {
      const outcome = press.key === 'Enter' ? workbench.keymap.resolvePress(press) : null;
      if (outcome?.kind !== 'command' || !LINE_BREAK_COMMANDS.includes(outcome.binding.command)) return false;
      send('\n');
      return true;
    },
  });
  const owned = new Disposables();
  addEventListener('keydown', hold, true);
  owned.add(disposable(() => removeEventListener('keydown', hold, true)));
  owned.add(workbench.documents.viewFeatures.add(() => Prec.low(handlers)));
  return owned;
}
