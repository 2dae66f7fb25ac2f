import { computed, effect, signal, untracked } from '@preact/signals';
import { Disposables } from '../../../src-shared/base/disposable';
import type { ViewCommandSpec } from '../../../src-shared/core/editor-core';
import type { LiveView } from '../../../src-shared/core/live-view';
import { syntaxesOf } from '../../../src-shared/core/syntax/syntaxes';
import { insertTemplate } from '../../../src-shared/editing/schema/templates/insert-template';
import { toolsService } from '../../../src-shared/protocol/tools';
import type { SchemaShortcut, Syntax, Tool } from '../../../src-shared/syntax/model';
import type { Icon } from '../../../src-shared/ui-model/commands';
import { shortcutOfVirtualKey } from '../../../src-shared/ui-model/virtual-keys';
import type { Workbench } from '../../shell/workbench';
import { capturedRunsOf } from './captured-runs';
import { addRunningCommands, runActions } from './running-commands';

const literalTitle = (name: string): string => name.replaceAll('&', '&&');

/** The tools, help entries and template shortcuts of the active document's language are commands while it is in front. */
export function installTools(workbench: Workbench): void {
  addRunningCommands(workbench);
  const activeSyntax = computed(() => {
    const document = workbench.documents.active.value;
    return document && syntaxesOf(workbench).languageOf(document)?.syntax;
  });

  /** So that nothing runs by surprise, a schema cannot take a key that types, or whose command is not for running. */
  const freeKeys = (shortcut: SchemaShortcut | undefined): string[] => {
    const key = shortcut && shortcutOfVirtualKey(shortcut.key, shortcut);
    if (!key || !/^(Ctrl|Alt)\+|F\d+$/.test(key)) return [];
    const taken = workbench.keymap.withUserBindings([]).filter(({ command }) => !command.startsWith('Tasks.'));
    return taken.some((binding) => binding.key.split(' ')[0] === key) ? [] : [key];
  };
  const help = (entry: Syntax['help'][number]) => async (view: LiveView) =>
    (await import('../../../src-shared/editing/schema/tools/open-help')).openHelp(workbench, entry, view);

  const commandsOf = (syntax: Syntax, icons: ReadonlyMap<Tool, Icon | null>): ViewCommandSpec[] => [
    ...syntax.tools.map((tool): ViewCommandSpec => ({
      id: `Tools.${syntax.id}.${tool.name}`,
      title: literalTitle(tool.name),
      description: `${tool.command} ${tool.arguments}`,
      icon: icons.get(tool) ?? 'terminal',
      keys: freeKeys(tool.shortcut),
      menus: [...(tool.role ? [] : ['tools#tools']), ...(tool.contextMenu ? ['context/editor#tools'] : [])],
      run: async (view) => (await runActions()).runTool(workbench, tool, view),
    })),
    ...syntax.help.map((entry): ViewCommandSpec => ({
      id: `Help.${syntax.id}.${entry.name}`,
      title: literalTitle(entry.name),
      description: entry.url,
      keys: freeKeys(entry.shortcut),
      menus: ['help#language'],
      run: help(entry),
    })),
    ...syntax.templates
      .filter(({ shortcut }) => shortcut)
      .map(({ key, descr, body, shortcut }): ViewCommandSpec => ({
        id: `Template.${syntax.id}.${key}`,
        title: literalTitle(descr || key),
        keys: freeKeys(shortcut),
        edits: true,
        run: (view) => insertTemplate(workbench, view, body),
      })),
  ];

  const toolIcons = signal<ReadonlyMap<Tool, Icon | null>>(new Map());
  const loadIcons = async (tools: readonly Tool[]): Promise<void> => {
    const service = workbench.peer.client(toolsService);
    const icons = tools.map(async (tool) => [tool, await service.readPicture(tool.file, tool.iconPath)] as const);
    toolIcons.value = new Map(await Promise.all(icons));
  };
  effect(() => {
    const tools = activeSyntax.value?.tools.filter(({ iconPath }) => iconPath) ?? [];
    if (tools.length > 0) workbench.inBackground('The icon of a tool could not be read', loadIcons(tools));
  });

  const registered = new Disposables();
  effect(() => {
    const [syntax, icons] = [activeSyntax.value, toolIcons.value];
    untracked(() => {
      registered.clear();
      // Of two entries with one name, the later is the user's or the more derived language's.
      const unique = new Map((syntax ? commandsOf(syntax, icons) : []).map((spec) => [spec.id, spec]));
      registered.add(workbench.addViewCommands(...unique.values()));
    });
  });

  workbench.addCommands({
    id: 'Tools.Cancel',
    title: 'Stop Running Too&l',
    icon: 'stop-circle',
    menus: ['tools#tools', 'toolbar/pane/output'],
    order: 1,
    enabled: () => capturedRunsOf(workbench).value.size > 0,
    run: async () => (await import('./tool-runner')).toolRunnerOf(workbench).stop(),
  });
  workbench.addViewCommands({
    id: 'Help.HelpContext',
    title: 'Help on the &Word at the Caret',
    menus: ['help#language'],
    order: -1,
    enabled: () => Boolean(activeSyntax.value?.help.length),
    run(view) {
      const entries = activeSyntax.peek()?.help ?? [];
      const entry = entries.findLast((one) => /%CurrentWord%/i.test(one.url + one.arguments)) ?? entries[0];
      return entry && help(entry)(view);
    },
  });
}
