import { firstIndex, firstNumber } from './structure';

/** Some rows of numbers, each of which starts with a position. */
export interface Table {
  readonly cells: Int32Array;
  /** The index of its first row among all. */
  readonly firstRow: number;
  /** Is added to its positions. */
  readonly offset: number;
}

/** How many items are kept once made, so that drawing the same screen again makes none. */
const KEPT_ITEMS = 2000;

/** Several tables as one list, sorted by position. Its items are made when they are asked for. */
export class Rows<Item, T extends Table = Table> {
  readonly length: number;
  readonly tables: readonly T[];
  private readonly made = new Map<number, Item | undefined>();

  constructor(
    tables: readonly T[],
    private readonly width: number,
    private readonly read: (table: T, row: number) => Item | undefined,
  ) {
    this.tables = tables.filter(({ cells }) => cells.length > 0);
    this.length = tables.reduce((sum, { cells }) => sum + cells.length / width, 0);
  }

  tableOf(index: number): T | undefined {
    if (index < 0 || index >= this.length) return undefined;
    return this.tables[firstIndex(this.tables, ({ firstRow }) => firstRow > index) - 1];
  }

  /** Undefined outside the list, and for a row that stands for nothing. */
  get(index: number): Item | undefined {
    const known = this.made.get(index);
    if (known) return known;
    if (this.made.size >= KEPT_ITEMS) this.made.clear();
    const item = this.make(index);
    this.made.set(index, item);
    return item;
  }

  slice(from = 0, to = this.length): Item[] {
    const items: Item[] = [];
    for (let index = from; index < to; index++) {
      const item = to - from > KEPT_ITEMS ? this.make(index) : this.get(index);
      if (item) items.push(item);
    }
    return items;
  }

  /** The first index at whose position a test that is false and then true along the list holds. */
  firstIndex(holds: (position: number) => boolean): number {
    const { tables, width } = this;
    const holdsAt = ({ cells, offset }: T, row: number): boolean => holds(offset + (cells[row * width] ?? 0));
    const table = tables[firstIndex(tables, (one) => holdsAt(one, one.cells.length / width - 1))];
    if (!table) return this.length;
    return table.firstRow + firstNumber(table.cells.length / width, (row) => holdsAt(table, row));
  }

  private make(index: number): Item | undefined {
    const table = this.tableOf(index);
    return table && this.read(table, index - table.firstRow);
  }
}
