import type { EditorCore } from '../../../src-shared/core/editor-core';
import type { Icon } from '../../../src-shared/ui-model/commands';
import { displayShortcut } from '../../../src-shared/ui-model/keystrokes';
import type { CommandNode } from '../../../src-shared/ui-model/menus';

export interface CommandLook {
  /** With its mnemonic mark. */
  readonly title: string;
  readonly description: string | undefined;
  readonly icon: Icon | undefined;
  readonly enabled: boolean;
  readonly checked: boolean | undefined;
  readonly radio: boolean;
  readonly shortcut: string | undefined;
}

export function shortcutLabel({ keymap }: EditorCore, command: string): string | undefined {
  const shortcut = keymap.shortcutOf(command);
  return shortcut && displayShortcut(shortcut, keymap.isMac);
}

/** How a menu item or button shows its command now. */
export function lookOf(
  core: EditorCore,
  node: CommandNode,
  enabled = core.commands.isEnabled(node.command),
): CommandLook {
  const command = core.commands.get(node.command);
  return {
    title: node.title || command?.title || node.command,
    description: command?.description,
    icon: node.icon ?? command?.icon,
    enabled,
    checked: node.checked ?? command?.checked?.(),
    radio: command?.radio ?? false,
    shortcut: node.args ? undefined : shortcutLabel(core, node.command),
  };
}
