import { computed, signal } from '@preact/signals';
import * as v from 'valibot';
import { disposable } from '../../../../src-shared/base/disposable';
import { trustOf } from '../../../../src-shared/core/trust';
import { workspaceOf } from '../../../../src-shared/editing/workspace/workspace';
import type { HostState } from '../../../../src-shared/protocol/extension-host';
import type { SettingValues } from '../../../../src-shared/ui-model/settings';
import type { Workbench } from '../../../shell/workbench';
import type { Host } from '../host';
import { isDark } from '../ui/theme';

const scopedKey = (workbench: Workbench, scope: string): string =>
  `extensions.settings/${scope || `workspace/${workspaceOf(workbench).current.value.key}`}`;

function scopedSettings(workbench: Workbench, scope: string): SettingValues {
  return v.parse(
    v.fallback(v.record(v.string(), v.unknown()), {}),
    workbench.sharedState.read(scopedKey(workbench, scope)),
  );
}

/** They are kept with the editor's state, so that nothing is written into a project. */
export function updateScopedSetting(workbench: Workbench, scope: string, key: string, value: unknown): Promise<void> {
  const entries = Object.entries({ ...scopedSettings(workbench, scope), [key]: value });
  const values = Object.fromEntries(entries.filter(([, kept]) => kept !== undefined));
  return workbench.sharedState.update({ [scopedKey(workbench, scope)]: values });
}

/** A function that reads the state as signals. */
export function hostStateOf({ workbench, extensions, owned }: Host): () => HostState {
  const { settings, tabs, folders } = workbench;
  const values = signal(settings.values);
  owned.add(settings.onDidChange(() => (values.value = settings.values)));
  const isFocused = signal(document.hasFocus());
  const listening = new AbortController();
  owned.add(disposable(() => listening.abort()));
  for (const event of ['focus', 'blur'])
    addEventListener(event, () => (isFocused.value = document.hasFocus()), { signal: listening.signal });
  const defaults = computed(() => Object.fromEntries(settings.definitions.items.map((one) => [one.key, one.default])));
  return () => ({
    settings: values.value,
    defaults: defaults.value,
    scopedSettings: Object.fromEntries(
      ['', ...folders.value].map((scope) => [scope, scopedSettings(workbench, scope)]),
    ),
    folders: extensions.folders.value,
    workspaceName: workspaceOf(workbench).current.value.name ?? null,
    isTrusted: trustOf(workbench).coversAll.value,
    isDark: isDark(workbench),
    isFocused: isFocused.value,
    languages: extensions.languages.value,
    visibleViews: Object.fromEntries(
      tabs.groups.value.flatMap(({ active }, group) => (active.value?.view ? [[active.value.view.id, group]] : [])),
    ),
  });
}
