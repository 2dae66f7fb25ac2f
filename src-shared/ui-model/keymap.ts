import { computed, signal } from '@preact/signals-core';
import type { Disposable } from '../base/disposable';
import type { Commands } from './commands';
import type { ContextKeys } from './context-keys';
import { normalizeShortcut, strokesOf, typesWithOption, type KeyPress } from './keystrokes';
import { Registry } from './registry';

/** In the user's file, a command that starts with `-` takes a default shortcut away. */
export interface KeyBinding {
  readonly key: string;
  readonly command: string;
  readonly when?: string;
  readonly args?: unknown;
}

export interface ActiveBinding extends KeyBinding {
  readonly source: 'default' | 'preset' | 'plugin' | 'user';
}

export type KeyOutcome =
  { kind: 'command'; binding: ActiveBinding } | { kind: 'chord'; prefix: string } | { kind: 'none' };

/** The system owns these with Command, so they keep Control on macOS. */
const CONTROL_ON_MAC = /^Ctrl\+((Shift\+)?(Tab|Space)|Alt\+D|F5)$/;

/** `Ctrl` stands for Command on macOS, unless `mac` gives that platform's own keys. */
export type PortableBinding = KeyBinding & { readonly mac?: string };

/** Whether both want the same keys in the same place, or one wants the first key of the other's chord. */
export function overlap(a: KeyBinding, b: KeyBinding): boolean {
  return (
    (a.key === b.key || a.key.startsWith(`${b.key} `) || b.key.startsWith(`${a.key} `)) &&
    (a.when === b.when || a.when === undefined || b.when === undefined)
  );
}

/** All shortcuts. The user's beat plugins', then come the preset's and the defaults; within each, the later one wins. */
export class Keymap {
  readonly user = signal<readonly KeyBinding[]>([]);
  /** Another editor's keys. They replace the defaults that they overlap. */
  readonly preset = signal<readonly PortableBinding[]>([]);
  private readonly contributed = new Registry<ActiveBinding>();
  private readonly active = computed(() => this.withUserBindings(this.user.value));
  private readonly firstStrokes = computed(() => new Set(this.active.value.map(({ key }) => key.split(' ')[0])));

  constructor(
    private readonly commands: Commands,
    private readonly context: ContextKeys,
    readonly isMac: boolean,
  ) {}

  add(binding: PortableBinding, source: 'default' | 'plugin' = 'default'): Disposable {
    return this.contributed.add(this.onThisPlatform(binding, source));
  }

  /** The bindings that would be in force with these user entries and this preset, strongest first. */
  withUserBindings(user: readonly KeyBinding[], preset = this.preset.value): ActiveBinding[] {
    const entries = user.map((entry) => ({ ...entry, key: normalizeShortcut(entry.key) ?? '' }));
    const borrowed = preset.map((binding) => this.onThisPlatform(binding, 'preset'));
    const own = this.contributed.items.filter(
      (binding) => binding.source !== 'default' || !borrowed.some((other) => overlap(binding, other)),
    );
    const kept = [...own, ...borrowed].filter(
      ({ key, command }) => !entries.some((entry) => entry.command === `-${command}` && entry.key === key),
    );
    const added = entries.filter((entry) => entry.key && !entry.command.startsWith('-'));
    return [
      ...kept.filter((binding) => binding.source === 'default'),
      ...kept.filter((binding) => binding.source === 'preset'),
      ...kept.filter((binding) => binding.source === 'plugin'),
      ...added.map((entry): ActiveBinding => ({ ...entry, source: 'user' })),
    ].reverse();
  }

  /** The shortcut to show beside a command: the first one from its strongest source. */
  shortcutOf(command: string): string | undefined {
    const own = this.active.value.filter((binding) => binding.command === command);
    return own.findLast((binding) => binding.source === own[0]?.source)?.key;
  }

  /** Whether some shortcut starts with this stroke, wherever the focus is. */
  mayStart(stroke: string): boolean {
    return this.firstStrokes.value.has(stroke);
  }

  /** What a key press does. One that types a character with Option is a shortcut only if the user made it one. */
  resolvePress(press: KeyPress, prefix = '', allows: (binding: ActiveBinding) => boolean = () => true): KeyOutcome {
    const isTyping = this.isMac && prefix === '' && typesWithOption(press);
    const suits = (binding: ActiveBinding): boolean => (!isTyping || binding.source === 'user') && allows(binding);
    return this.resolve(strokesOf(press, this.isMac), prefix, suits);
  }

  /** `allows` leaves out bindings that do not suit where the focus is. */
  resolve(
    strokes: readonly string[],
    prefix = '',
    allows: (binding: ActiveBinding) => boolean = () => true,
  ): KeyOutcome {
    for (const stroke of strokes) {
      const typed = prefix ? `${prefix} ${stroke}` : stroke;
      const binding = this.active.value.find(
        (candidate) =>
          (candidate.key === typed || candidate.key.startsWith(`${typed} `)) &&
          allows(candidate) &&
          this.context.test(candidate.when) &&
          this.commands.mayRun(candidate.command),
      );
      if (binding) return binding.key === typed ? { kind: 'command', binding } : { kind: 'chord', prefix: typed };
    }
    return { kind: 'none' };
  }

  private onThisPlatform(binding: PortableBinding, source: ActiveBinding['source']): ActiveBinding {
    const forMac = CONTROL_ON_MAC.test(binding.key) ? binding.key : binding.key.replace(/ctrl/gi, 'Meta');
    const written = this.isMac ? (binding.mac ?? forMac) : binding.key;
    const key = normalizeShortcut(written);
    if (!key) throw new Error(`"${written}" is not a shortcut`);
    return { ...binding, key, source };
  }
}
