import { signal } from '@preact/signals';
import { isSamePath, relativeTo } from '../../../src-shared/base/paths';
import { workspaceOf } from '../../../src-shared/editing/workspace/workspace';
import { addPathCommands, folderAt, ONE_FILE, PROJECT_PANE } from '../../shell/path-commands';
import type { Workbench } from '../../shell/workbench';
import type { FileActions } from './file-actions';
import { folderTreeOf, revealInProject } from './folder-tree';
import { showHidden } from './project-settings';

const NOT_ROOT = '!explorerResourceIsWorkspaceFolder';
const MOST_OPENED = 200;

export async function fileActionsOf(workbench: Workbench): Promise<FileActions> {
  return new (await import('./file-actions')).FileActions(workbench);
}

function installChanging(workbench: Workbench): void {
  const actions = (): Promise<FileActions> => fileActionsOf(workbench);
  const held = signal<{ paths: readonly string[]; cut: boolean } | null>(null);
  const hold = (cut: boolean) => (_path: string, paths: readonly string[]) => {
    held.value = { paths, cut };
    workbench.interaction.status(
      `Paste into a folder to ${cut ? 'move' : 'copy'} ${paths.length > 1 ? 'them' : 'it'} there`,
    );
  };

  addPathCommands(
    workbench,
    {
      id: 'Project.FileCreate',
      title: '&New File…',
      icon: 'new-file',
      menus: ['project#files'],
      inTree: ['new'],
      run: async (path) => (await actions()).create(path, 'file'),
    },
    {
      id: 'Project.FolderCreate',
      title: 'New &Folder…',
      icon: 'new-folder',
      menus: ['project#files'],
      inTree: ['new'],
      run: async (path) => (await actions()).create(path, 'folder'),
    },
    {
      id: 'Project.Cut',
      title: 'Cut',
      keys: ['Ctrl+X'],
      inTree: ['clipboard', NOT_ROOT],
      sparesRoots: true,
      run: hold(true),
    },
    { id: 'Project.Copy', title: 'Copy', keys: ['Ctrl+C'], inTree: ['clipboard', NOT_ROOT], run: hold(false) },
    {
      id: 'Project.Paste',
      title: 'Paste',
      keys: ['Ctrl+V'],
      inTree: ['clipboard'],
      enabled: () => held.value !== null,
      async run(path) {
        const { paths = [], cut } = held.peek() ?? {};
        if (cut) held.value = null;
        const files = await actions();
        const folder = await folderAt(workbench, path);
        await (cut ? files.moveInto(paths, folder) : files.copyInto(paths, folder));
      },
    },
    {
      id: 'Project.Duplicate',
      title: 'Duplicate',
      inTree: ['clipboard', NOT_ROOT],
      sparesRoots: true,
      run: async (_path, paths) => (await actions()).copyInto(paths),
    },
    {
      id: 'Project.FolderRename',
      title: 'Rename…',
      keys: ['F2'],
      inTree: ['modify', `${NOT_ROOT} && explorerResourceCount == 1`],
      sparesRoots: true,
      run: async (path) => (await actions()).rename(path),
    },
    {
      id: 'Project.Trash',
      title: 'Move to Trash',
      icon: 'trash',
      keys: ['Delete'],
      macKeys: ['Meta+Backspace'],
      inTree: ['modify', NOT_ROOT],
      sparesRoots: true,
      run: async (_path, paths) => (await actions()).trash(paths),
    },
  );
}

function installLooking(workbench: Workbench): void {
  const { files, native, tabs } = workbench;
  const workspace = workspaceOf(workbench);
  const relative = (path: string): string => relativeTo(workspace.projectOf(path)?.path ?? path, path) || path;
  addPathCommands(
    workbench,
    {
      id: 'Project.FileOpen',
      title: 'Open',
      unlisted: true,
      inTree: ['navigation', '!explorerResourceIsFolder'],
      async run(_path, paths) {
        const rows = folderTreeOf(workbench).rows.peek();
        const folders = new Set(rows.flatMap(({ kind, path }) => (kind === 'file' ? [] : path)));
        if (paths.length > MOST_OPENED) throw new Error(`at most ${MOST_OPENED} files can be opened at once`);
        for (const path of paths) if (!folders.has(path)) await files.open(path);
      },
    },
    {
      id: 'Project.OpenToTheSide',
      title: 'Open to the Side',
      unlisted: true,
      inTree: ['navigation', ONE_FILE],
      async run(path) {
        const group = tabs.groups.peek().indexOf(tabs.activeGroup.peek()) + 1;
        const open = workbench.documents.byPath(path);
        await (open ? workbench.documents.addView(open, { group }) : files.open(path, { group }));
      },
    },
    {
      id: 'Project.CopyPath',
      title: 'Copy Path',
      inTree: ['path'],
      run: (_path, paths) => native.writeClipboard(paths.join('\n')),
    },
    {
      id: 'Project.CopyRelativePath',
      title: 'Copy Relative Path',
      order: -1,
      menus: ['context/tab#path'],
      inTree: ['path', NOT_ROOT],
      run: (_path, paths) => native.writeClipboard(paths.map(relative).join('\n')),
    },
    {
      id: 'Project.ShowInFileManager',
      title: 'Show in File Manager',
      inTree: ['path'],
      run: (path) => native.showInFolder(path),
    },
    {
      id: 'Project.FileSetMain',
      title: 'Set or Clear as &Main File',
      description: 'Tools and scripts know the main file as %MainFile%',
      menus: ['project#files'],
      inTree: ['modify', ONE_FILE],
      enabled: () => workbench.folders.value.length > 0,
      async run(path) {
        const project = workspace.projectOf(path);
        const isFile = project && (await folderAt(workbench, path)) !== path;
        if (isFile) await workspace.setMainFile(project, isSamePath(project.mainFile, path) ? null : path);
        else workbench.interaction.status('The main file must be a file in an open folder', { severity: 'warning' });
      },
    },
  );
}

export function installTreeCommands(workbench: Workbench): void {
  const { panes, settings, tabs } = workbench;
  const tree = folderTreeOf(workbench);
  const enabled = (): boolean => workbench.folders.value.length > 0;
  const activePath = (): string | null => tabs.active.value?.path?.() ?? null;
  installLooking(workbench);
  installChanging(workbench);
  workbench.addCommands(
    {
      id: 'View.ProjectExplorer',
      title: '&Project',
      icon: 'files',
      keys: ['Ctrl+Shift+E'],
      menus: ['view#panes', 'toolbar/standard#view'],
      order: -10,
      checked: () => panes.isShown(PROJECT_PANE),
      run: () => panes.toggle(PROJECT_PANE),
    },
    {
      id: 'Project.RevealFile',
      title: 'Show in Project &Tree',
      menus: ['project#files', 'context/tab#path'],
      enabled: () => workspaceOf(workbench).projectOf(activePath()) !== undefined,
      isUnsure: () => workbench.folders.value.length > 0,
      run: (given) => revealInProject(workbench, typeof given === 'string' ? given : (activePath() ?? '')),
    },
    {
      id: 'Project.FileShowAll',
      title: 'Show &Hidden Files',
      menus: ['project#files'],
      checked: () => settings.get(showHidden),
      run: () => settings.set(showHidden, !settings.get(showHidden)),
    },
    {
      id: 'Project.Refresh',
      title: 'Refresh Project Tree',
      icon: 'refresh',
      menus: ['project#files'],
      enabled,
      run: () => tree.refresh(),
    },
    {
      id: 'Project.CollapseAll',
      title: 'Collapse All Folders',
      icon: 'collapse-all',
      enabled,
      run: () => tree.collapseAll(),
    },
  );
}
