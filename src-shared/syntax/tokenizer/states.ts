import { required } from '../../base/errors';
import type { Frame } from './frame';

const MAX_NESTING = 1000;

/** The surplus closers that open ranges expect, as a list from the innermost range that expects any. Interned. */
export class Nesting {
  private readonly next = new Map<Frame, Nesting>();

  constructor(
    private readonly previous: Nesting | null = null,
    private readonly range: Frame | null = null,
    private readonly size = 0,
  ) {}

  /** A range for each surplus closer, the last one expected first. */
  get ranges(): Frame[] {
    return this.previous && this.range ? [...this.previous.ranges, this.range] : [];
  }

  deeper(range: Frame): Nesting {
    if (this.size >= MAX_NESTING) return this;
    let nesting = this.next.get(range);
    if (!nesting) this.next.set(range, (nesting = new Nesting(this, range, this.size + 1)));
    return nesting;
  }

  /** Null when the range expects no more closers than its own. */
  shallower(range: Frame): Nesting | null {
    return this.range === range ? this.previous : null;
  }

  /** Forgets the ranges at this depth and inside it. */
  outside(depth: number): Nesting {
    return this.previous && this.range && this.range.depth >= depth ? this.previous.outside(depth) : this;
  }
}

export interface State {
  readonly frame: Frame;
  readonly nesting: Nesting;
}

/** Numbers the states between lines, so that equal states have equal numbers. */
export class States {
  private readonly all: State[] = [];
  private readonly ids = new Map<Frame, Map<Nesting, number>>();

  idOf(state: State): number {
    const byNesting = this.ids.get(state.frame) ?? new Map<Nesting, number>();
    this.ids.set(state.frame, byNesting);
    const id = byNesting.get(state.nesting) ?? this.all.push(state) - 1;
    byNesting.set(state.nesting, id);
    return id;
  }

  get(id: number): State {
    return required(this.all[id], `tokenizer state ${id}`);
  }
}
