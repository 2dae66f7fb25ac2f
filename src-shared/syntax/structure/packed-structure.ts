import { joinParts, shifted, type PlacedPart } from './join-parts';
import {
  LABEL_WIDTH,
  NAME_END,
  packPart,
  PARENT,
  SCOPE_WIDTH,
  unpackLabel,
  unpackScope,
  type PackedPart,
} from './packed-part';
import { Rows, type Table } from './rows';
import { firstNumber, type Extent, type Label, type OverviewRange, type Scope } from './structure';

/** Whole lines of a text, and what was found in them. */
export interface Part extends Extent {
  readonly carriedIn: string;
  readonly packed: PackedPart;
}

interface PartTable extends Table {
  readonly part: PlacedPart;
}

interface ScopeTable extends PartTable {
  /** The index of the innermost scope that is open where the part starts, or -1. */
  readonly outer: number;
}

/** Parts after this much text of keywords add no more: some 200,000 words. */
const MAX_KEYWORD_CHARS = 2 ** 23;

function placed(parts: readonly Part[], linesBefore: (position: number) => number): PlacedPart[] {
  let [labelsBefore, scopesBefore] = [0, 0];
  return parts.map((part) => {
    const result = { ...part, linesBefore: linesBefore(part.from), labelsBefore, scopesBefore };
    labelsBefore += part.packed.labels.length / LABEL_WIDTH;
    scopesBefore += part.packed.scopes.length / SCOPE_WIDTH;
    return result;
  });
}

/** The `Structure` of an open document, which may have millions of labels and scopes. Making one is cheap. */
export class PackedStructure {
  readonly labels: Rows<Label, PartTable>;
  readonly scopes: Rows<Scope, ScopeTable>;
  readonly listedCount: number;
  readonly errors: readonly Extent[];
  readonly overview: readonly OverviewRange[];
  /** For `unpackKeywords`. */
  readonly keywords: readonly string[];

  /** `linesBefore` is asked for the start of each part, in order. `isComplete` is false while some of the text has yet to be analysed. */
  constructor(
    readonly parts: readonly Part[],
    linesBefore: (position: number) => number = () => 0,
    readonly isComplete = true,
  ) {
    const all = placed(parts, linesBefore);
    const joints = joinParts(all);
    const open: { index: number; to: number }[] = [];
    const scopeTables = all.map((part): ScopeTable => {
      while ((open.at(-1)?.to ?? Infinity) < part.from) open.pop();
      const outer = open.at(-1)?.index ?? -1;
      const own = part.packed.unfinished.flatMap((left) => ('row' in left ? part.scopesBefore + left.row : []));
      for (const index of own.sort((a, b) => a - b)) open.push({ index, to: joints.scopes.get(index)?.to ?? -1 });
      return { part, cells: part.packed.scopes, firstRow: part.scopesBefore, offset: part.from, outer };
    });
    this.scopes = new Rows(scopeTables, SCOPE_WIDTH, ({ part }, row) => {
      const crossing = joints.scopes.get(part.scopesBefore + row);
      return crossing === undefined ? unpackScope(part.packed, row, part) : (crossing ?? undefined);
    });
    this.labels = new Rows(
      all.map((part) => ({ part, cells: part.packed.labels, firstRow: part.labelsBefore, offset: part.from })),
      LABEL_WIDTH,
      ({ part }, row) => unpackLabel(part.packed, row, part),
    );
    this.listedCount = parts.reduce((sum, { packed }) => sum + packed.listedCount, 0);
    const errors = parts.flatMap(({ from, packed }) => packed.errors.map((error) => shifted(error, from)));
    this.errors = [...errors, ...joints.errors].sort((a, b) => a.from - b.from);
    this.overview = parts.flatMap(({ from, packed }) => packed.overview.map((range) => shifted(range, from)));
    let room = MAX_KEYWORD_CHARS;
    this.keywords = [...new Set(parts.map(({ packed }) => packed.keywords))].filter(
      ({ length }, index) => length > 0 && ((room -= length) >= 0 || index === 0),
    );
  }

  static of(labels: readonly Label[], scopes: readonly Scope[]): PackedStructure {
    const packed = packPart({ labels, scopes, errors: [], overview: [], keywords: new Map() });
    return new PackedStructure([{ from: 0, to: 0, carriedIn: '', packed }]);
  }

  /** The index of the last scope that may still be open where this one starts, or -1. */
  parentOf(index: number): number {
    const table = this.scopes.tableOf(index);
    if (!table) return -1;
    const parent = table.cells[(index - table.firstRow) * SCOPE_WIDTH + PARENT] ?? -1;
    return parent < 0 ? table.outer : table.firstRow + parent;
  }

  /** Those that a schema wants folded at first. */
  collapsedScopes(): Scope[] {
    return this.scopes.tables
      .filter(({ part }) => part.packed.scopeKinds.some(({ collapsed }) => collapsed))
      .flatMap(({ firstRow, cells }) => this.scopes.slice(firstRow, firstRow + cells.length / SCOPE_WIDTH))
      .filter(({ collapsed }) => collapsed);
  }

  /** The labels in whose names a pattern, given as its source, finds something. Case is ignored. */
  *labelsMatching(source: string): Generator<Label, void> {
    const pattern = new RegExp(source, 'gim');
    for (const { part, cells } of this.labels.tables) {
      const { names } = part.packed;
      const nameEnd = (row: number): number => cells[row * LABEL_WIDTH + NAME_END] ?? 0;
      pattern.lastIndex = 0;
      for (let match = pattern.exec(names); match && match.index < names.length; match = pattern.exec(names)) {
        const { index } = match;
        const row = firstNumber(cells.length / LABEL_WIDTH, (one) => nameEnd(one) > index);
        pattern.lastIndex = nameEnd(row);
        yield unpackLabel(part.packed, row, part);
      }
    }
  }
}

export const NO_STRUCTURE = new PackedStructure([]);
