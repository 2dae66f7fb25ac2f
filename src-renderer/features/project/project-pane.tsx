import './project.css';
import type { HTMLAttributes } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { isInside, isSamePath, parentOf } from '../../../src-shared/base/paths';
import { fileDecorationsOf } from '../../../src-shared/core/file-decorations';
import { workspaceOf } from '../../../src-shared/editing/workspace/workspace';
import { FileIcon } from '../../shell/file-icons/file-icon';
import type { Workbench } from '../../shell/workbench';
import { DecorationBadge } from '../../widgets/decoration-badge';
import { focusInside } from '../../widgets/focus';
import { IconView } from '../../widgets/icon';
import { Tree, type TreeProps } from '../../widgets/tree';
import { PATHS_DRAG_TYPE } from './drops';
import type { FileRow } from './file-rows';
import { folderTreeOf } from './folder-tree';
import { openFromTree } from './open-from-tree';
import { fileActionsOf } from './tree-commands';

function openContextMenu(workbench: Workbench, clicked: FileRow | null, event: MouseEvent): void {
  const tree = folderTreeOf(workbench);
  const row = clicked ?? tree.rows.peek().findLast(({ kind }) => kind === 'root');
  if (!row) return;
  if (!clicked) tree.selectedKeys.value = [row.key];
  const paths = tree.selection.peek();
  workbench.popups.openAt(event, {
    menu: 'context/explorer',
    title: 'Project',
    args: [row.path, paths],
    context: {
      resourcePath: row.path,
      explorerResourceCount: paths.length,
      explorerResourceIsFolder: row.kind !== 'file',
      explorerResourceIsWorkspaceFolder: row.kind === 'root',
    },
  });
}

/** Rows can be dragged into a folder, and with Ctrl or Alt copied there. */
function useDragging(workbench: Workbench): (row: FileRow) => HTMLAttributes<HTMLDivElement> {
  const tree = folderTreeOf(workbench);
  const dragged = useRef<readonly string[]>([]);
  const [target, setTarget] = useState<string | null>(null);
  return (row) => {
    const folder = row.kind === 'file' ? parentOf(row.path) : row.path;
    const accepts = (): boolean =>
      dragged.current.length > 0 && !dragged.current.some((path) => isInside(path, folder));
    const copies = (event: DragEvent): boolean => event.ctrlKey || event.altKey;
    return {
      title: row.description ?? row.path,
      class: target !== null && isInside(target, row.path) ? 'row drop-target' : 'row',
      draggable: row.kind !== 'root',
      onDragStart(event) {
        const selection = tree.selection.peek().filter((path) => !workbench.folders.peek().includes(path));
        dragged.current = selection.includes(row.path) ? selection : [row.path];
        event.dataTransfer?.setData(PATHS_DRAG_TYPE, JSON.stringify(dragged.current));
      },
      onDragOver(event) {
        if (!event.dataTransfer?.types.includes(PATHS_DRAG_TYPE)) return;
        event.preventDefault();
        event.dataTransfer.dropEffect = !accepts() ? 'none' : copies(event) ? 'copy' : 'move';
        setTarget(accepts() ? folder : null);
      },
      onDragLeave: () => setTarget(null),
      onDragEnd() {
        dragged.current = [];
        setTarget(null);
      },
      onDrop(event) {
        if (!event.dataTransfer?.types.includes(PATHS_DRAG_TYPE) || !accepts()) return;
        event.preventDefault();
        const [paths, copy] = [dragged.current, copies(event)];
        dragged.current = [];
        setTarget(null);
        const work = fileActionsOf(workbench).then((actions) =>
          copy ? actions.copyInto(paths, folder) : actions.moveInto(paths, folder, { confirm: true }),
        );
        workbench.inBackground('Moving failed', work);
      },
    };
  };
}

function RowContent({ workbench, row }: { workbench: Workbench; row: FileRow }) {
  const isMain = workspaceOf(workbench).projects.value.some(({ mainFile }) => isSamePath(mainFile, row.path));
  const isModified = workbench.documents.all.value.some(
    ({ path, modified }) => modified.value && isSamePath(path.value, row.path),
  );
  const decoration = fileDecorationsOf(workbench).of(row.path);
  const description = isMain ? 'main file' : row.description;
  return (
    <>
      {row.icon ? (
        <IconView icon={row.icon} />
      ) : (
        <FileIcon workbench={workbench} path={row.path} kind={row.kind} expanded={row.expanded} />
      )}
      <span class={row.kind === 'root' ? 'row-label project-root' : 'row-label'} style={{ color: decoration?.colour }}>
        {row.label}
      </span>
      {description && <span class="row-description">{description}</span>}
      {isModified && (
        <span class="row-hint" title="Unsaved changes">
          <IconView icon="circle-filled" />
        </span>
      )}
      {decoration && <DecorationBadge decoration={decoration} />}
    </>
  );
}

export function ProjectPane({ workbench }: { workbench: Workbench }) {
  const tree = folderTreeOf(workbench);
  const rowAttributes = useDragging(workbench);
  const element = useRef<HTMLDivElement>(null);
  const isEmpty = workbench.folders.value.length === 0;
  // The pane may have been given the keyboard before this code had loaded.
  useLayoutEffect(() => {
    const focused = document.activeElement;
    if (focused?.matches('.pane-body') && focused.contains(element.current)) focusInside(element.current);
  }, [isEmpty]);

  const open: TreeProps<FileRow>['onOpen'] = (row, how) => {
    if (row.kind === 'file') void openFromTree(workbench, row.path, how === 'click');
    else if (how !== 'double-click') tree.toggle(row.path);
  };
  return (
    <div class="project-pane" ref={element}>
      {isEmpty ? (
        <div class="empty-state">
          <p>No folder is open.</p>
          <button type="button" class="button primary" onClick={() => workbench.commands.trigger('File.OpenFolder')}>
            Open Folder…
          </button>
        </div>
      ) : (
        <Tree
          label="Project"
          multiple
          rows={tree.rows.value}
          selection={tree.selectedKeys.value}
          onSelect={(rows) => (tree.selectedKeys.value = rows.map(({ key }) => key))}
          onToggle={(row) => tree.toggle(row.path)}
          onOpen={open}
          onContextMenu={(row, event) => openContextMenu(workbench, row, event)}
          renderContent={(row) => <RowContent workbench={workbench} row={row} />}
          rowAttributes={rowAttributes}
        />
      )}
    </div>
  );
}
