import { batch, signal } from '@preact/signals';
import { folderHolding } from '../../../src-shared/base/paths';
import { until } from '../../../src-shared/base/until';
import type { CommandSpec } from '../../../src-shared/core/editor-core';
import { commandItem } from '../../../src-shared/ui-model/menus';
import { ONE_FILE } from '../../shell/path-commands';
import type { Workbench } from '../../shell/workbench';
import { lazy } from '../../widgets/lazy';
import type { GitAction } from './actions';
import type { Repositories } from './repositories';
import { keepRoomForMarks, rememberRoots } from './room-for-marks';
import { CHANGES_PANE, rootsOf } from './roots';
import { gitSettings } from './settings';

const ChangesPane = lazy(async () => (await import('./changes-pane')).ChangesPane);

type Spec = Omit<CommandSpec, 'id' | 'run'> & { readonly needs?: 'text' | 'writable text' };

const IN_TEXT = 'editorTextFocus';
const PANE_BAR = `toolbar/pane/${CHANGES_PANE}`;

const COMMANDS: Readonly<Record<GitAction, Spec>> = {
  Commit: { title: '&Commit…', icon: 'check', menus: ['git#repository'] },
  SwitchBranch: { title: 'Switch &Branch…', icon: 'git-branch', menus: ['git#repository'] },
  Fetch: { title: '&Fetch', icon: 'sync', menus: ['git#remote'] },
  Pull: { title: 'Pu&ll', icon: 'arrow-down', menus: ['git#remote', PANE_BAR] },
  Push: { title: '&Push', icon: 'arrow-up', menus: ['git#remote', PANE_BAR] },
  CompareWithHead: { title: 'Compare with &HEAD', icon: 'git-compare', menus: ['git#look'] },
  FileHistory: { title: 'File H&istory…', icon: 'history', menus: ['git#look'] },
  Blame: { title: 'Blame This Li&ne', icon: 'git-commit', menus: ['git#look'], needs: 'text' },
  Stage: { title: '&Stage File', icon: 'add', menus: ['git#file'] },
  Unstage: { title: '&Unstage File', icon: 'remove', menus: ['git#file'] },
  Discard: { title: '&Discard Changes in File…', icon: 'discard', menus: ['git#file'] },
  NextChange: { title: 'Show Next Change', keys: ['Alt+F5'], when: IN_TEXT, menus: ['git#lines'], needs: 'text' },
  PreviousChange: {
    title: 'Show Previous Change',
    keys: ['Shift+Alt+F5'],
    when: IN_TEXT,
    menus: ['git#lines'],
    needs: 'text',
  },
  StageLines: { title: 'Stage Change at Caret', menus: ['git#lines'], needs: 'text' },
  RevertLines: { title: '&Revert Change at Caret', menus: ['git#lines'], needs: 'writable text' },
  AcceptOurs: { title: 'Resolve Conflict with Ours', needs: 'writable text' },
  AcceptTheirs: { title: 'Resolve Conflict with Theirs', needs: 'writable text' },
  AcceptBoth: { title: 'Resolve Conflict with Both', needs: 'writable text' },
};

function installCommands(workbench: Workbench): void {
  const { documents, menus, panes } = workbench;
  for (const [action, { needs, ...spec }] of Object.entries(COMMANDS) as [GitAction, Spec][]) {
    workbench.addCommands({
      ...spec,
      id: `Git.${action}`,
      // Outside a repository a command says why it cannot run, which a grey item would not.
      enabled: () =>
        !needs ||
        (needs === 'text' ? documents.active.value !== null : documents.active.value?.readOnly.value === false),
      run: async (...args) => (await import('./actions')).runAction(workbench, action, args),
    });
  }
  workbench.addCommands({
    id: 'View.Changes',
    title: 'Git Chan&ges',
    icon: 'source-control',
    keys: ['Ctrl+Alt+G'],
    menus: ['view#panes'],
    checked: () => panes.isShown(CHANGES_PANE),
    run: () => panes.toggle(CHANGES_PANE),
  });

  const isTracked = (path: unknown): boolean =>
    typeof path === 'string' && folderHolding(rootsOf(workbench).usable.value, path) !== undefined;
  const looks = [commandItem('Git.CompareWithHead'), commandItem('Git.FileHistory')];
  menus.addSubmenu('project', 'git', '&Git', { group: 'git' });
  menus.add('context/tab', () => (isTracked(documents.active.value?.path.value) ? looks : []), { group: 'compare' });
  menus.add('context/explorer', ({ resourcePath }) => (isTracked(resourcePath) ? looks : []), {
    group: 'open',
    order: 1,
    when: ONE_FILE,
  });
}

/** Until a trusted repository is open, nothing more than this is loaded. */
export function installGit(workbench: Workbench): void {
  const roots = rootsOf(workbench);
  const repositories = signal<Repositories | null>(null);
  workbench.settings.define(...Object.values(gitSettings));
  installCommands(workbench);
  workbench.panes.add({
    id: CHANGES_PANE,
    location: 'left',
    order: 5,
    icon: 'source-control',
    title: () => 'Changes',
    badge: () => repositories.value?.active.value?.changeCount.value ?? 0,
    render: () => <ChangesPane workbench={workbench} />,
  });

  async function start(): Promise<void> {
    const room = keepRoomForMarks(workbench);
    await until(() => workbench.lifecycle.settled.value);
    roots.start();
    // `start` reports a failure to look.
    if (workbench.settings.get(gitSettings.enabled)) await roots.find().catch(() => undefined);
    rememberRoots(workbench);
    if (roots.usable.peek().length === 0) room.dispose();
    await until(() => roots.usable.value.length > 0);
    const { showGit } = await import('./show-git');
    batch(() => {
      room.dispose();
      repositories.value = showGit(workbench);
    });
  }
  workbench.inBackground('Starting Git failed', start());
}
