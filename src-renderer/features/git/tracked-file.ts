import type { Text } from '@codemirror/state';
import { computed, signal } from '@preact/signals';
import type { Hunk } from '../../../src-shared/base/line-hunks';
import { oncePer } from '../../../src-shared/base/once-per';
import type { EditorCore } from '../../../src-shared/core/editor-core';
import { contentFrom, contentOf, type Content } from '../../../src-shared/core/files/content';
import type { LiveDocument } from '../../../src-shared/core/live-document';
import { hunksService } from '../../../src-shared/protocol/git';
import { peerOf } from '../../widgets/lazy-worker';
import { lineEditFor, reverting } from './hunks';
import { repositoriesOf } from './repositories';
import { MAX_MARKED_CHARS } from './settings';

const workerOf = oncePer((_core: EditorCore) => peerOf(new Worker('hunks.worker.js')).client(hunksService));

interface Staged {
  readonly blob: string;
  readonly encoding: string;
  readonly content: Content;
  /** The content's text as one string. */
  readonly plain: string;
}

/** An open document, and its version in the index. */
export class TrackedFile {
  private readonly repository = computed(() => repositoriesOf(this.core).holding(this.document.path.value));
  readonly place = computed(() => {
    const [repository, path] = [this.repository.value, this.document.path.value];
    return repository && path ? { repository, name: repository.nameOf(path) } : null;
  });
  readonly isTooLong = computed(
    () => this.document.loading.value !== null || this.document.trackedState.doc.length > MAX_MARKED_CHARS,
  );
  /** Null if the index has no text to compare with. */
  readonly staged = signal<Staged | null>(null);
  private loading: { key: string; done: Promise<void> } | undefined;
  private compared: { text: Text; staged: Staged | null; hunks: readonly Hunk[] } | undefined;

  constructor(
    private readonly core: EditorCore,
    readonly document: LiveDocument,
  ) {}

  /** Where the text differs from the index. Null if either has changed since `compare`. */
  get hunks(): readonly Hunk[] | null {
    const { compared } = this;
    const isCurrent = compared?.text === this.document.state.doc && compared.staged === this.staged.peek();
    return isCurrent ? compared.hunks : null;
  }

  async compare(): Promise<void> {
    if (this.hunks) return;
    const [text, staged] = [this.document.state.doc, this.staged.peek()];
    const now = staged && !this.isTooLong.peek() ? text.toString() : null;
    const hunks =
      !staged || now === null || now === staged.plain ? [] : await workerOf(this.core).between(staged.plain, now);
    if (!this.hunks) this.compared = { text, staged, hunks };
  }

  /** Brings `staged` up to date. An effect that calls it runs again when there is reason to. */
  load(): Promise<void> {
    const [place, encoding] = [this.place.value, this.document.encoding.value];
    const stamp = place?.repository.indexStamp.value ?? null;
    const key = JSON.stringify([this.document.path.value, stamp, encoding]);
    if (this.loading?.key === key) return this.loading.done;
    const read = async (): Promise<void> => {
      const asking =
        stamp === null ? null : place?.repository.git.version(place.repository.root, place.name, null, encoding);
      // A repository that cannot be read says so in the status bar.
      const version = await asking?.catch(() => null);
      const before = this.staged.peek();
      if (this.loading?.key !== key) return;
      if (version?.kind !== 'text' || version.text.length > 2 * MAX_MARKED_CHARS) this.staged.value = null;
      else if (version.blob !== before?.blob || encoding !== before.encoding) {
        const content = contentFrom(version.text, '\n');
        this.staged.value = { blob: version.blob, encoding, content, plain: content.text.toString() };
      }
    };
    this.loading = { key, done: read() };
    return this.loading.done;
  }

  /** A hunk that is out of date does nothing, here and in `stage`. */
  revert(hunk: Hunk): void {
    const staged = this.staged.peek();
    if (!staged || !this.hunks?.includes(hunk) || this.document.readOnly.peek()) return;
    this.document.dispatch(reverting(hunk, staged.content, this.document.state.doc));
  }

  async stage(hunk: Hunk): Promise<void> {
    const [place, staged, { document }] = [this.place.peek(), this.staged.peek(), this];
    if (!place || !staged || !this.hunks?.includes(hunk)) return;
    const { git, root } = place.repository;
    const encoding = { encoding: staged.encoding, bom: document.bom.peek() };
    await git.stageLines(root, place.name, lineEditFor(hunk, staged.blob, contentOf(document)), encoding);
  }
}

const filesOf = oncePer((core: EditorCore) => oncePer((document: LiveDocument) => new TrackedFile(core, document)));

export const trackedFileOf = (core: EditorCore, document: LiveDocument): TrackedFile => filesOf(core)(document);
