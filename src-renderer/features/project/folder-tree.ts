import { batch, computed, effect, signal, untracked } from '@preact/signals';
import { messageOf } from '../../../src-shared/base/errors';
import { oncePer } from '../../../src-shared/base/once-per';
import { PathMap } from '../../../src-shared/base/path-map';
import {
  afterMove,
  folderHolding,
  includesPath,
  isBelow,
  isInside,
  isSamePath,
  joinPath,
  nameOf,
  parentOf,
  uniquePaths,
} from '../../../src-shared/base/paths';
import { storedStrings } from '../../../src-shared/base/stored-strings';
import { foldersEvents, foldersService, NAME_SEPARATOR } from '../../../src-shared/protocol/folders';
import { PROJECT_PANE } from '../../shell/path-commands';
import type { Workbench } from '../../shell/workbench';
import {
  fileRowsInTurns,
  fileRowsNow,
  isSamePlacement,
  joinRuns,
  shownNames,
  type FileRow,
  type FileRows,
  type Placement,
} from './file-rows';
import { hiddenNames, showHidden } from './project-settings';

export const EXPANDED_KEY = 'project.expanded';
const REMEMBERED_EXPANDED = 500;
const REFRESH_MS = 50;
/** A folder that keeps changing waits this many times as long as reading it took. */
const REFRESH_BACKOFF = 2;

interface Contents {
  readonly folders: string;
  readonly files: string;
  readonly fault?: string;
}

interface Watched {
  contents?: Contents;
  /** The latest reading. Earlier ones that end later are dropped. */
  reading?: Promise<unknown>;
  /** It is not read again before this time. */
  restsUntil: number;
  /** Kept, so that opening one folder does not rebuild the rows of all the others. */
  fileRows?: FileRows | undefined;
}

/** The project tree's state. Only folders that are expanded and in a visible pane are read and watched. */
export class FolderTree {
  /** Row keys, the one with the keyboard last. */
  readonly selectedKeys = signal<readonly string[]>([]);
  /** The selected paths. */
  readonly selection = computed(() => this.selectedKeys.value.map((key) => key.slice(key.indexOf(NAME_SEPARATOR) + 1)));
  readonly rows = computed(() => this.layout.value.rows);
  private readonly expanded = computed(() => {
    const stored = this.workbench.windowState.read(EXPANDED_KEY);
    return new PathMap(storedStrings(stored).map((folder) => [folder, true]));
  });
  private readonly layout = computed(() => this.layOut());
  private readonly watched = new Map<string, Watched>();
  private readonly revision = signal(0);
  private readonly disk;

  constructor(private readonly workbench: Workbench) {
    this.disk = workbench.peer.client(foldersService);
    workbench.peer.serve(foldersEvents, {
      changed: (folder) => {
        const delay = Math.max(REFRESH_MS, (this.watched.get(folder)?.restsUntil ?? 0) - performance.now());
        setTimeout(() => void this.read(folder), delay);
      },
    });
    effect(() => {
      const wanted = workbench.panes.isShown(PROJECT_PANE) ? new Set(this.layout.value.open.keys()) : new Set<string>();
      untracked(() => this.watchOnly(wanted));
    });
    effect(() => void (workbench.selectedPaths.value = this.selection.value));
    // A folder on a network drive, or one past the system's limit on watches, sends no word of its changes.
    addEventListener('focus', () => void this.refresh());
  }

  get onlyFoldersSelected(): boolean {
    const selected = this.selection.value;
    return selected.length > 0 && !this.rows.value.some(({ kind, path }) => kind === 'file' && selected.includes(path));
  }

  /** Selects the row that will take the place of these once they are gone. */
  selectBeside(paths: readonly string[]): void {
    const rows = this.rows.peek();
    const leaving = new Set(paths);
    const stays = (path: string): boolean => !leaving.has(path) && (parentOf(path) === path || stays(parentOf(path)));
    const first = rows.findIndex(({ path }) => leaving.has(path));
    const next = first < 0 ? undefined : (rows.slice(first).find(({ path }) => stays(path)) ?? rows[first - 1]);
    if (next) this.selectedKeys.value = [next.key];
  }

  toggle(folder: string): void {
    const expanded = [...this.expanded.peek().keys()];
    if (this.expanded.peek().has(folder)) this.setExpanded(expanded.filter((other) => !isSamePath(other, folder)));
    else this.expand([folder]);
  }

  expand(folders: readonly string[]): void {
    const expanded = this.expanded.peek();
    if (!folders.every((folder) => expanded.has(folder))) this.setExpanded([...expanded.keys(), ...folders]);
  }

  collapseAll(): void {
    this.setExpanded(this.workbench.folders.peek());
  }

  pathMoved(from: string, to: string): void {
    this.setExpanded([...this.expanded.peek().keys()].map((folder) => afterMove(folder, from, to)));
  }

  /** Expands the way to a path and selects it. False if it is in no open folder. */
  reveal(path: string): boolean {
    const root = folderHolding(this.workbench.folders.peek(), path);
    if (root === undefined) return false;
    const way: string[] = [];
    for (let folder = path; isBelow(root, folder); way.push(folder)) {
      folder = parentOf(folder);
    }
    batch(() => {
      this.expand(way);
      // Rows spell the root as the workspace does.
      this.selectedKeys.value = [this.keyPrefixOf(root) + afterMove(path, root, root)];
    });
    return true;
  }

  /** Reads folders again, by default all that are shown. */
  async refresh(folders: readonly string[] = [...this.watched.keys()]): Promise<void> {
    await Promise.all(folders.map((folder) => this.read(folder)));
  }

  private setExpanded(folders: readonly string[]): void {
    const roots = this.workbench.folders.peek();
    const kept = uniquePaths(folders).filter((folder) => roots.some((root) => isInside(root, folder)));
    const inner = kept.filter((folder) => !includesPath(roots, folder)).slice(-REMEMBERED_EXPANDED);
    const stored = [...kept.filter((folder) => includesPath(roots, folder)), ...inner];
    this.workbench.inBackground(
      'Storing the project tree failed',
      this.workbench.windowState.update({ [EXPANDED_KEY]: stored }),
    );
  }

  private watchOnly(wanted: ReadonlySet<string>): void {
    for (const folder of this.watched.keys()) {
      if (wanted.has(folder)) continue;
      this.watched.delete(folder);
      this.workbench.peer.notifier(foldersService).unwatch(folder);
    }
    for (const folder of wanted) {
      if (this.watched.has(folder)) continue;
      this.watched.set(folder, { restsUntil: 0 });
      void this.read(folder);
    }
  }

  private async read(folder: string): Promise<void> {
    const watched = this.watched.get(folder);
    if (!watched) return;
    const started = performance.now();
    const reading = this.disk
      .list(folder)
      .catch((error: unknown) => ({ folders: '', files: '', fault: messageOf(error) }));
    watched.reading = reading;
    const contents: Contents = await reading;
    if (watched.reading !== reading) return;
    const old = watched.contents;
    const placement = this.layout.peek().open.get(folder);
    const hasNewFiles = old?.files !== contents.files;
    const fileRows = hasNewFiles ? placement && (await fileRowsInTurns(contents.files, placement)) : watched.fileRows;
    if (watched.reading !== reading) return;
    watched.restsUntil = performance.now() + (performance.now() - started) * REFRESH_BACKOFF;
    if (!hasNewFiles && old.folders === contents.folders && old.fault === contents.fault) return;
    watched.contents = contents;
    watched.fileRows = fileRows;
    this.revision.value = this.revision.peek() + 1;
  }

  /** A folder that lies inside another open folder appears twice, so its rows need keys of their own. */
  private keyPrefixOf(root: string): string {
    const isNested = this.workbench.folders.peek().some((other) => isBelow(other, root));
    return isNested ? root + NAME_SEPARATOR : '';
  }

  private layOut(): { rows: readonly FileRow[]; open: Map<string, Placement> } {
    void this.revision.value;
    const { settings, folders } = this.workbench;
    const hidden = settings.get(showHidden) ? '' : settings.get(hiddenNames);
    const runs: (readonly FileRow[])[] = [];
    const open = new Map<string, Placement>();

    const addFolder = (path: string, depth: number, prefix: string): void => {
      const expanded = this.expanded.value.has(path);
      const watched = expanded ? this.watched.get(path) : undefined;
      const { fault, folders: inner = '', files = '' } = watched?.contents ?? {};
      const kind = depth === 0 ? 'root' : 'folder';
      const icon = fault ? 'warning' : undefined;
      const description = fault && `Cannot be read: ${fault}`;
      runs.push([{ key: prefix + path, path, kind, label: nameOf(path), depth, expanded, icon, description }]);
      if (!expanded) return;
      const placement = { start: joinPath(path, ''), keyPrefix: prefix, depth: depth + 1, hidden };
      open.set(path, placement);
      if (!watched) return;
      for (const name of shownNames(inner, placement)) addFolder(placement.start + name, depth + 1, prefix);
      if (!watched.fileRows || !isSamePlacement(watched.fileRows.placement, placement)) {
        watched.fileRows = fileRowsNow(files, placement);
      }
      runs.push(...watched.fileRows.runs);
    };
    for (const root of folders.value) addFolder(root, 0, this.keyPrefixOf(root));
    return { rows: joinRuns(runs), open };
  }
}

export const folderTreeOf = oncePer((workbench: Workbench) => new FolderTree(workbench));

/** Shows the project pane with the path selected. False if the path is in no open folder. */
export function revealInProject(workbench: Workbench, path: string, { focus = true } = {}): boolean {
  const found = folderTreeOf(workbench).reveal(path);
  if (found) workbench.panes.show(PROJECT_PANE, { focus });
  return found;
}
