import { EARLIER, type Ticket } from './handover';
import { unpackScope, type PackedPart, type Placement } from './packed-part';
import type { Extent, Scope } from './structure';

export interface PlacedPart extends Placement {
  readonly to: number;
  /** What it was analysed with. */
  readonly carriedIn: string;
  readonly packed: PackedPart;
}

export interface Joints {
  /** The scopes that were open at the end of their part, by index. Null for those that came to nothing. */
  readonly scopes: ReadonlyMap<number, Scope | null>;
  /** The openers among them that have no partner. */
  readonly errors: readonly Extent[];
}

interface Crossing {
  readonly index: number;
  readonly scope: Scope;
}

export const shifted = <T extends Extent>(extent: T, by: number): T => ({
  ...extent,
  from: extent.from + by,
  to: extent.to + by,
});

/** `rest` is how the scope goes on in the part that starts at `offset`. */
function extended(scope: Scope, rest: Scope, offset: number): Scope {
  if (rest.to === EARLIER) return scope;
  return {
    ...rest,
    from: scope.from,
    to: rest.to + offset,
    open: scope.open,
    middles: [...scope.middles, ...rest.middles.map((middle) => shifted(middle, offset))],
    close: shifted(rest.close, offset),
    body: { from: scope.body.from, to: rest.body.to + offset },
    name: scope.name,
    label: scope.label,
  };
}

/** Completes the scopes that cross from one part into others. */
export function joinParts(parts: readonly PlacedPart[]): Joints {
  const scopes = new Map<number, Scope | null>();
  const errors: Extent[] = [];
  let open = new Map<Ticket, Crossing>();
  let previous: PlacedPart | undefined;
  for (const part of parts) {
    const { packed } = part;
    // Its tickets mean nothing until it has been analysed again.
    if (previous?.to !== part.from || previous.packed.carry !== part.carriedIn) open.clear();
    const continued = (rest: Scope): Crossing | undefined => {
      const known = open.get(rest.open.from);
      return known && { index: known.index, scope: extended(known.scope, rest, part.from) };
    };
    for (const { index, scope } of packed.finished.flatMap((rest) => continued(rest) ?? [])) {
      if (scope.to > scope.open.to && !scopes.get(index)) scopes.set(index, scope);
    }
    errors.push(...packed.abandoned.flatMap((ticket) => open.get(ticket)?.scope.open ?? []));
    const next = new Map<Ticket, Crossing>();
    for (const left of packed.unfinished) {
      const crossing =
        'row' in left
          ? { index: part.scopesBefore + left.row, scope: unpackScope(packed, left.row, part) }
          : continued(left.scope);
      if (crossing) next.set(left.ticket, crossing);
      if (crossing && 'row' in left) scopes.set(crossing.index, null);
    }
    [open, previous] = [next, part];
  }
  return { scopes, errors };
}
