import { effect, signal } from '@preact/signals';
import type { NativeMenuItem } from '../../../src-shared/protocol/window';
import { plainTitle } from '../../../src-shared/ui-model/commands';
import { MENU_BAR } from '../../../src-shared/ui-model/menu-layout';
import type { CommandNode } from '../../../src-shared/ui-model/menus';
import type { Workbench } from '../workbench';
import { lookOf } from './command-look';

const MAX_DEPTH = 6;

/** Keeps the system's menu bar equal to that of the window in front. */
export function mirrorMenuBar(workbench: Workbench): void {
  let choices: CommandNode[] = [];
  const describe = (menu: string, depth: number): NativeMenuItem[] =>
    (depth > MAX_DEPTH ? [] : workbench.menus.resolve(menu)).map((node) => {
      if (node.kind === 'separator') return {};
      if (node.kind === 'submenu') return { label: plainTitle(node.title), submenu: describe(node.menu, depth + 1) };
      const { title, shortcut, enabled, checked } = lookOf(workbench, node);
      return { label: plainTitle(title), token: choices.push(node) - 1, shortcut, enabled, checked };
    });

  const timesFocused = signal(0);
  addEventListener('focus', () => timesFocused.value++);
  let shown = '';
  const follow = (): void => {
    choices = [];
    const items = describe(MENU_BAR, 0);
    const state = JSON.stringify([timesFocused.value, items]);
    if (state === shown || !document.hasFocus()) return;
    shown = state;
    workbench.inBackground('Updating the menu bar failed', workbench.window.setNativeMenu(items));
  };
  // Describing every menu would hold up the first screen.
  void workbench.lifecycle.painted().then(() => effect(follow));
  workbench.lifecycle.onNativeMenuChoice((token) => {
    const node = choices[token];
    if (node) workbench.commands.trigger(node.command, ...(node.args ?? []));
  });
}
