import type { Opener } from './context';
import type { Frame } from './frame';
import type { State } from './states';

/** A state as plain data, which any tokenizer of the same language can resume from. */
export interface SavedState {
  /** Outermost first. */
  readonly ranges: readonly (readonly [opener: string, captures: string[]])[];
  /** For each surplus closer that is expected, the depth of its range. */
  readonly nesting: readonly number[];
}

const nameOf = ({ node: { dialect, style }, rule }: Opener): string =>
  `${dialect.syntax.id}:${style.id}:${style.rules.indexOf(rule)}`;

export function saveState({ frame, nesting }: State): SavedState {
  return {
    ranges: frame.lineage.reverse().flatMap(({ opener, captures }) => (opener ? [[nameOf(opener), captures]] : [])),
    nesting: nesting.ranges.map(({ depth }) => depth),
  };
}

export function restoreState(initial: State, saved: SavedState): State {
  let frame: Frame = initial.frame;
  for (const [name, captures] of saved.ranges) {
    const opener = frame.context.openers.flat().find((one) => nameOf(one) === name);
    // Its pattern has been switched off since.
    if (!opener) break;
    frame = frame.enter(opener, captures);
  }
  const byDepth = frame.lineage.reverse();
  const ranges = saved.nesting.flatMap((depth) => byDepth[depth] ?? []);
  return { frame, nesting: ranges.reduce((nesting, range) => nesting.deeper(range), initial.nesting) };
}
