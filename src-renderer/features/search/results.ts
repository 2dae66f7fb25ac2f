import type { ChangeDesc, Text } from '@codemirror/state';
import { computed, signal } from '@preact/signals';
import { isSamePath } from '../../../src-shared/base/paths';
import { describeMatch } from '../../../src-shared/editing/workspace/file-match';
import type { FileMatch, FileMatches } from '../../../src-shared/protocol/file-search';
import type { TreeRow } from '../../widgets/tree';

export interface ResultRow extends TreeRow {
  readonly path: string;
  /** Absent on a file's own row. */
  readonly match?: FileMatch;
  /** On a file's row. */
  readonly count?: number;
}

type MatchRow = ResultRow & { readonly match: FileMatch };

interface FileResult {
  readonly path: string;
  readonly rows: readonly MatchRow[];
  readonly expanded: boolean;
}

function matchRow(path: string, key: string, match: FileMatch): MatchRow {
  return { key, path, match, depth: 1, label: (match.before + match.text + match.after).trim() };
}

/** The matches that are listed, by file. */
export class Results {
  private readonly files = signal<readonly FileResult[]>([]);
  readonly fileCount = computed(() => this.files.value.length);
  readonly matchCount = computed(() => this.files.value.reduce((sum, { rows }) => sum + rows.length, 0));
  readonly rows = computed(() => {
    const all: ResultRow[] = [];
    for (const file of this.files.value) {
      all.push(this.rowOf(file));
      if (file.expanded) for (const row of file.rows) all.push(row);
    }
    return all;
  });

  constructor(private readonly nameOf: (path: string) => string) {}

  clear(): void {
    this.files.value = [];
  }

  add(found: readonly FileMatches[]): void {
    const added = found.map(({ path, matches }) => ({
      path,
      expanded: true,
      rows: matches.map((match, index) => matchRow(path, `${path}\0${index}`, match)),
    }));
    this.files.value = [...this.files.peek(), ...added].sort((a, b) => (a.path < b.path ? -1 : 1));
  }

  has(path: string): boolean {
    return this.files.peek().some((file) => isSamePath(file.path, path));
  }

  /** Every match in order, also those in collapsed files. */
  get matchRows(): ResultRow[] {
    return this.files.peek().flatMap(({ rows }) => rows);
  }

  /** The matches that a row stands for, or without one all of them. */
  under(row?: ResultRow): FileMatches[] {
    return this.files
      .peek()
      .filter(({ path }) => !row || path === row.path)
      .map(({ path, rows }) => ({
        path,
        matches: rows.filter(({ key }) => !row?.match || key === row.key).map(({ match }) => match),
      }))
      .filter(({ matches }) => matches.length > 0);
  }

  /** Without a path it applies to all files. */
  setExpanded(expanded: boolean, path?: string): void {
    this.change((file) => (path === undefined || isSamePath(file.path, path) ? { ...file, expanded } : file));
  }

  dismiss({ path, key, match }: ResultRow): void {
    this.change((file) =>
      isSamePath(file.path, path) ? { ...file, rows: file.rows.filter((row) => match && row.key !== key) } : file,
    );
  }

  dismissFiles(paths: ReadonlySet<string>): void {
    this.files.value = this.files.peek().filter(({ path }) => !paths.has(path));
  }

  /** Moves a file's matches along with edits to it, and drops those that were edited themselves. */
  follow(path: string, changes: ChangeDesc, text: Text): void {
    const moved = (row: MatchRow): MatchRow[] => {
      const { from, to, insert } = row.match;
      if (to > changes.length) return [];
      const start = changes.mapPos(from, 1);
      const match = describeMatch(text, { from: start, to: Math.max(start, changes.mapPos(to, -1)), insert });
      const isIntact = match.to - match.from === to - from && match.text === row.match.text;
      return isIntact ? [matchRow(path, row.key, match)] : [];
    };
    this.change((file) => (isSamePath(file.path, path) ? { ...file, rows: file.rows.flatMap(moved) } : file));
  }

  private rowOf({ path, rows, expanded }: FileResult): ResultRow {
    const { nameOf } = this;
    return {
      key: path,
      path,
      expanded,
      count: rows.length,
      // Finding a name takes time, and few rows are ever in sight.
      get label() {
        return nameOf(path);
      },
    };
  }

  private change(update: (file: FileResult) => FileResult): void {
    this.files.value = this.files
      .peek()
      .map(update)
      .filter(({ rows }) => rows.length > 0);
  }
}
