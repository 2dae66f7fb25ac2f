import { pause } from '../../../src-shared/base/time-limit';
import { NAME_SEPARATOR } from '../../../src-shared/protocol/folders';
import type { TreeRow } from '../../widgets/tree';

/** The rows for this many characters of names are made in a few milliseconds. */
const RUN_CHARS = 100_000;

export interface FileRow extends TreeRow {
  readonly path: string;
  readonly kind: 'root' | 'folder' | 'file';
}

/** What the rows of a folder's entries depend on, besides their names. */
export interface Placement {
  /** The folder's path, with a separator at its end. */
  readonly start: string;
  readonly keyPrefix: string;
  readonly depth: number;
  /** Names, separated by commas. */
  readonly hidden: string;
}

/** The rows of a folder's files, in runs. */
export interface FileRows {
  readonly placement: Placement;
  readonly runs: readonly (readonly FileRow[])[];
}

export const isSamePlacement = (a: Placement, b: Placement): boolean =>
  a.keyPrefix === b.keyPrefix && a.depth === b.depth && a.hidden === b.hidden;

export function shownNames(joined: string, { hidden }: Placement): string[] {
  if (joined === '') return [];
  const hiddenNames = new Set(hidden.split(',').map((name) => name.trim()));
  return joined.split(NAME_SEPARATOR).filter((name) => !hiddenNames.has(name) && !name.endsWith('.potamus-tmp'));
}

function* runsOf(names: string, placement: Placement): Generator<FileRow[]> {
  const { start, keyPrefix, depth } = placement;
  for (let from = 0; from < names.length;) {
    const separator = names.indexOf(NAME_SEPARATOR, from + RUN_CHARS);
    const to = separator < 0 ? names.length : separator;
    yield shownNames(names.slice(from, to), placement).map((label) => {
      const path = start + label;
      return { key: keyPrefix + path, path, kind: 'file', label, depth };
    });
    from = to + 1;
  }
}

export const fileRowsNow = (names: string, placement: Placement): FileRows => ({
  placement,
  runs: [...runsOf(names, placement)],
});

/** Lets the window answer keys between the runs of a large folder. */
export async function fileRowsInTurns(names: string, placement: Placement): Promise<FileRows> {
  const runs: FileRow[][] = [];
  for (const run of runsOf(names, placement)) {
    runs.push(run);
    if (names.length > RUN_CHARS) await pause(0);
  }
  return { placement, runs };
}

/** Several times as fast as `flat` or `push`, which grow the list as they go. */
export function joinRuns(runs: FileRows['runs']): FileRow[] {
  const rows = new Array<FileRow>(runs.reduce((sum, { length }) => sum + length, 0));
  let index = 0;
  for (const run of runs) for (const row of run) rows[index++] = row;
  return rows;
}
