import type { ChangeDesc } from '@codemirror/state';
import { batch, computed, signal } from '@preact/signals';
import { messageOf } from '../../../src-shared/base/errors';
import { oncePer } from '../../../src-shared/base/once-per';
import { nameOf } from '../../../src-shared/base/paths';
import type { LiveDocument } from '../../../src-shared/core/live-document';
import { jumpTo, offsetOf } from '../../../src-shared/core/positions';
import {
  documentFound,
  findInFiles,
  searchPathOf,
  type FindInFilesOptions,
} from '../../../src-shared/editing/workspace/find-in-files';
import { recentFiles } from '../../../src-shared/editing/workspace/recent-files';
import type { FileMatches, SearchSummary } from '../../../src-shared/protocol/file-search';
import type { Workbench } from '../../shell/workbench';
import { Results, type ResultRow } from './results';
import { storedForm, storeForm, type SearchForm } from './search-form';

const TYPING_PAUSE_MS = 250;
/** Listing takes a pass over all the results, so batches that come in a burst are listed together. */
const GATHER_MS = 16;

export type SearchState =
  | { readonly kind: 'idle' | 'waiting' | 'searching' }
  | { readonly kind: 'replacing'; readonly done: number; readonly total: number }
  | ({ readonly kind: 'found' } & SearchSummary)
  | { readonly kind: 'replaced'; readonly text: string; readonly faults: readonly string[] }
  | { readonly kind: 'failed'; readonly reason: string };

/** The Search pane's form, its running search and the results. */
export class SearchSession {
  readonly form;
  readonly state = signal<SearchState>({ kind: 'idle' });
  readonly results = new Results((path) => documentFound(this.workbench, path)?.title.peek() ?? nameOf(path));
  readonly selectedKey = signal<string | null>(null);
  /** Set to give a field the keyboard. */
  readonly focusRequest = signal<{ field: 'find' | 'replace' } | null>(null);
  /** The list is complete for the form as it stands, so it shows what replacing would do. */
  readonly isSettled = computed(() => ['found', 'replaced'].includes(this.state.value.kind));
  /** Where the search looks. Without a folder, the project is the open files. */
  readonly place = computed(() => {
    const { place } = this.form.value;
    return place === 'project' && this.workbench.folders.value.length === 0 ? 'open' : place;
  });
  private stopper = new AbortController();
  private searchTimer: ReturnType<typeof setTimeout> | undefined;
  private followTimer: ReturnType<typeof setTimeout> | undefined;
  /** Edits that the results have not followed yet. Following at each key would slow typing. */
  private readonly edits = new Map<LiveDocument, ChangeDesc>();

  constructor(readonly workbench: Workbench) {
    this.form = signal(storedForm(workbench));
    workbench.documents.onDidChange(({ document, changes }) => {
      if (!this.results.has(searchPathOf(document))) return;
      this.edits.set(document, this.edits.get(document)?.composeDesc(changes.desc) ?? changes.desc);
      clearTimeout(this.followTimer);
      this.followTimer = setTimeout(() => this.followEdits(), TYPING_PAUSE_MS);
    });
  }

  /** Changes the form, and searches once the typing pauses. */
  edit(changes: Partial<SearchForm>): void {
    if (this.state.peek().kind === 'replacing') return;
    this.form.value = { ...this.form.peek(), ...changes };
    this.begin({ kind: 'waiting' });
    this.searchTimer = setTimeout(() => void this.search(), TYPING_PAUSE_MS);
  }

  async search(): Promise<void> {
    if (this.state.peek().kind === 'replacing') return;
    const form = this.form.peek();
    const stopped = this.begin({ kind: form.text ? 'searching' : 'idle' });
    const isCurrent = (): boolean => this.stopper.signal === stopped;
    this.edits.clear();
    this.results.clear();
    this.selectedKey.value = null;
    storeForm(this.workbench, form);
    if (!form.text) return;
    const gathered: (readonly FileMatches[])[] = [];
    const list = (): void => void (isCurrent() && gathered.length > 0 && this.results.add(gathered.splice(0).flat()));
    try {
      const summary = await findInFiles(this.workbench, {
        ...this.where(),
        query: { text: form.text, matchCase: form.matchCase, wholeWord: form.wholeWord, regex: form.regex },
        replacement: form.replacing ? form.replacement : undefined,
        include: form.include,
        exclude: form.exclude,
        useIgnoreFiles: form.useIgnoreFiles,
        signal: stopped,
        onFound: (files) => gathered.push(files) === 1 && setTimeout(list, GATHER_MS),
      }).finally(list);
      if (isCurrent()) this.state.value = { kind: 'found', ...summary };
    } catch (error) {
      if (isCurrent()) this.state.value = { kind: 'failed', reason: messageOf(error) };
    }
  }

  /** Ends what was going on. The signal says when the new work should end in turn. */
  begin(state: SearchState): AbortSignal {
    clearTimeout(this.searchTimer);
    this.stopper.abort();
    this.stopper = new AbortController();
    this.state.value = state;
    return this.stopper.signal;
  }

  stop(): void {
    this.stopper.abort();
  }

  followEdits(): void {
    batch(() => {
      for (const [document, changes] of this.edits)
        this.results.follow(searchPathOf(document), changes, document.state.doc);
      this.edits.clear();
    });
  }

  async open(row: ResultRow, { preserveFocus = false } = {}): Promise<void> {
    const { documents, files } = this.workbench;
    const document = documents.byId(row.path) ?? (await files.open(row.path, { preserveFocus, asText: true }));
    if (!document) return;
    this.followEdits();
    const match = this.results.under(row)[0]?.matches[0];
    const view = documents.show(document, { preserveFocus });
    if (!match) return;
    // By line and column, which are nearer the mark than an offset if the file has changed.
    const from = offsetOf(view.state.doc, match);
    jumpTo(view, from, Math.min(from + match.to - match.from, view.state.doc.length));
  }

  async step(by: 1 | -1): Promise<void> {
    const rows = this.results.matchRows;
    const key = this.selectedKey.peek();
    const index = rows.findIndex((row) => row.key === key);
    const firstOfFile = Math.max(
      rows.findIndex((row) => row.path === key),
      0,
    );
    const next = rows.at((index >= 0 ? index + by : firstOfFile + Math.min(by, 0)) % rows.length);
    if (!next) return void this.workbench.interaction.status('Find in Files has no results');
    this.results.setExpanded(true, next.path);
    this.selectedKey.value = next.key;
    await this.open(next);
  }

  /** Runs `remove`, and selects the row that takes the place of the selected one. */
  keepingPlace(remove: () => void): void {
    const index = this.results.rows.peek().findIndex(({ key }) => key === this.selectedKey.peek());
    remove();
    const rows = this.results.rows.peek();
    if (index < 0 || rows.some(({ key }) => key === this.selectedKey.peek())) return;
    this.selectedKey.value = (rows[index] ?? rows.at(-1))?.key ?? null;
  }

  private where(): Pick<FindInFilesOptions, 'folders' | 'files'> {
    const { workbench } = this;
    const places = {
      project: () => ({}),
      folder: () => ({ folders: [this.form.peek().folder] }),
      open: () => ({ folders: [], files: workbench.documents.all.peek().map(searchPathOf) }),
      recent: () => ({ folders: [], files: recentFiles(workbench) }),
    };
    return places[this.place.peek()]();
  }
}

export const searchSessionOf = oncePer((workbench: Workbench) => new SearchSession(workbench));
