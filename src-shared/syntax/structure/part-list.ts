import type { ChangeDesc } from '@codemirror/state';
import { LINE_LIMIT, STRUCTURE_BYTES_LIMIT } from '../limits';
import type { PackedPart } from './packed-part';
import type { Part } from './packed-structure';
import type { Extent } from './structure';

/** What `analysePart` needs besides the text. */
export interface PartContext {
  /** What the part before has left open; empty for the first. */
  readonly carry: string;
  readonly isLast: boolean;
  /** The part's length as a fraction of the text's. */
  readonly share: number;
}

/** Analyse `from`..`to`, and pass the result to `complete`. */
export interface PartJob extends Extent {
  readonly context: PartContext;
  complete(packed: PackedPart): void;
}

interface Sliceable {
  readonly length: number;
  sliceString(from: number, to: number): string;
}

/** An edit this near to a part may have made a label that reaches into it. */
const EDIT_REACH = 256;
/** How much text is looked through for a good place to cut. */
const CUT_REACH = 2 ** 15;
const LINE_START = /([^\n]?)\n([ \t]*)([^\n]?)/g;

/**
 * The start of the line before which a label is least likely to be cut through, or -1: the least indented one, best
 * after a blank line or the end of a statement.
 */
function bestCut(text: string): number {
  let best = { at: -1, cost: Infinity };
  const lines = new RegExp(LINE_START);
  for (let match = lines.exec(text); match; match = lines.exec(text)) {
    const [, before = '', indent = '', first = ''] = match;
    const at = match.index + before.length + 1;
    const follows = before === '' ? 0 : ';},>'.includes(before) ? 2 : 4;
    const cost = first === '' ? Number.MAX_VALUE : 8 * indent.length + follows + Number('#{}'.includes(first));
    if (cost <= best.cost) best = { at, cost };
    // The first character of a line may also be its last.
    lines.lastIndex = at;
  }
  return best.at;
}

/** The parts of `parts` that some edits leave alone, at their new places. */
export function untouchedParts(parts: readonly Part[], changes: ChangeDesc): Part[] {
  return parts
    .filter(({ from, to }) => !changes.touchesRange(from - EDIT_REACH, to + EDIT_REACH))
    .map((part) => ({ ...part, from: changes.mapPos(part.from), to: changes.mapPos(part.to) }));
}

/** Decides what of a text needs analysing, and never analyses itself. */
export class PartList {
  readonly parts: Part[];
  /** Whether some of the text is left out, for the length of a line or the number of labels and scopes. */
  isCutShort = false;

  /** `known` are parts of this text. One of up to twice `partLength` is always analysed in one piece. */
  constructor(
    private readonly text: Sliceable,
    private readonly partLength: number,
    known: readonly Part[] = [],
  ) {
    this.parts = text.length > 2 * partLength || known[0]?.to === text.length ? [...known] : [];
  }

  /** The first stretch that has no part, or whose part was analysed after something else. Null when there is none. */
  nextJob(): PartJob | null {
    let [from, carry, bytes] = [0, '', 0];
    for (let index = 0; from < this.text.length; index++) {
      const part = this.parts[index];
      if (bytes > STRUCTURE_BYTES_LIMIT) {
        this.parts.length = index;
        this.isCutShort = true;
        break;
      }
      if (part?.from !== from) return this.job(index, from, this.cut(from, part?.from ?? this.text.length), carry);
      if (part.carriedIn !== carry) return this.job(index, from, part.to, carry);
      const { labels, scopes, names, descriptions } = part.packed;
      bytes += labels.byteLength + scopes.byteLength + names.length + descriptions.length;
      [from, carry] = [part.to, part.packed.carry];
    }
    return null;
  }

  private cut(from: number, end: number): number {
    if (end - from <= 2 * this.partLength) return end;
    const reach = Math.min(CUT_REACH, this.partLength >> 1);
    for (let start = from + this.partLength - reach; start < end; start += reach) {
      const at = bestCut(this.text.sliceString(start, Math.min(start + reach, end)));
      if (at >= 0) return start + at;
    }
    return end;
  }

  private job(index: number, from: number, to: number, carry: string): PartJob {
    const { parts, text } = this;
    const isTooLong = to - from > LINE_LIMIT;
    this.isCutShort ||= isTooLong;
    return {
      from,
      to: isTooLong ? from : to,
      context: { carry, isLast: to === text.length, share: (to - from) / text.length },
      complete: (packed) =>
        void parts.splice(index, Number(parts[index]?.from === from), { from, to, carriedIn: carry, packed }),
    };
  }
}
