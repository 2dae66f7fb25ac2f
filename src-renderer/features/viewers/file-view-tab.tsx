import './viewers.css';
import { effect, signal } from '@preact/signals';
import { disposable, Disposables } from '../../../src-shared/base/disposable';
import { afterMove, fileNameOf, isSamePath } from '../../../src-shared/base/paths';
import { watchPath } from '../../../src-shared/core/files/follow-disk';
import type { ShowOptions } from '../../../src-shared/core/open-documents';
import { documentsService } from '../../../src-shared/protocol/documents';
import { storeAsViewer } from '../../shell/tabs/stored-tabs';
import type { Tab } from '../../shell/tabs/tab';
import type { Workbench } from '../../shell/workbench';
import { HexView } from './hex-view';
import { isBitmap } from './image-types';
import { ImageView } from './image-view';
import { readImage, sizeOf } from './read-image';
import { useLoaded } from './use-loaded';

type Mode = 'image' | 'hex';

/** A file as an image or as bytes. It follows the disk, and never writes. */
class FileViewTab implements Tab {
  readonly mode = signal<Mode>('hex');
  /** The byte that the hex view is at. */
  readonly offset = signal(0);
  /** Goes up when the file may have changed. */
  readonly version = signal(0);
  private readonly file;
  private readonly owned = new Disposables();

  constructor(
    readonly workbench: Workbench,
    path: string,
  ) {
    const file = signal(path);
    this.file = file;
    const watch = () => {
      const watching = watchPath(workbench, file.value, () => this.version.value++);
      return () => watching.dispose();
    };
    this.owned.add(disposable(effect(watch)));
    this.owned.add(disposable(effect(() => storeAsViewer(this, file.value, this.mode.value))));
    this.owned.add(workbench.files.onDidMovePath(({ from, to }) => (file.value = afterMove(file.peek(), from, to))));
  }

  get icon(): string {
    return this.mode.value === 'image' ? 'file-media' : 'file-binary';
  }

  title(): string {
    return fileNameOf(this.file.value);
  }

  path(): string {
    return this.file.value;
  }

  render() {
    return this.mode.value === 'image' ? <ImageFile tab={this} /> : <BinaryFile tab={this} />;
  }

  async openAsText(): Promise<void> {
    const { files, tabs } = this.workbench;
    if (await files.open(this.path(), { asText: true, allowBinary: true })) tabs.remove(this);
  }

  onClose(): void {
    this.owned.dispose();
  }
}

function ModeButton({ tab, mode, title }: { tab: FileViewTab; mode: Mode; title: string }) {
  const change = (): void => {
    tab.mode.value = mode;
    tab.workbench.tabs.focus();
  };
  return (
    <button type="button" class="button" onClick={change}>
      {title}
    </button>
  );
}

function ImageFile({ tab }: { tab: FileViewTab }) {
  const { value, fault } = useLoaded(() => readImage(tab.workbench, tab.path()), [tab.path(), tab.version.value]);
  return (
    <ImageView name={tab.title()} image={value} fault={fault}>
      <ModeButton tab={tab} mode="hex" title="View as Hex" />
    </ImageView>
  );
}

function BinaryFile({ tab }: { tab: FileViewTab }) {
  const { workbench } = tab;
  return (
    <HexView core={workbench} path={tab.path()} offset={tab.offset} version={tab.version.value}>
      {isBitmap(tab.path()) && <ModeButton tab={tab} mode="image" title="View as Image" />}
      <button type="button" class="button" onClick={() => workbench.inBackground('Opening failed', tab.openAsText())}>
        Open as Text
      </button>
    </HexView>
  );
}

export function restoredFileView(workbench: Workbench, path: string, mode: Mode): Tab {
  const tab = new FileViewTab(workbench, path);
  tab.mode.value = mode;
  return tab;
}

/** Without `mode`, a tab that is open stays as it is, and a new one goes by the file's name. */
export async function viewFile(workbench: Workbench, path: string, options: ShowOptions, mode?: Mode): Promise<void> {
  const { tabs } = workbench;
  sizeOf(await workbench.peer.client(documentsService).inspect(path));
  const known = tabs.all
    .peek()
    .find((tab): tab is FileViewTab => tab instanceof FileViewTab && isSamePath(tab.path(), path));
  const tab = known ?? new FileViewTab(workbench, path);
  if (mode || !known) tab.mode.value = mode ?? (isBitmap(path) ? 'image' : 'hex');
  if (!options.preview) tabs.keep(tab);
  tabs.open(tab, options);
}
