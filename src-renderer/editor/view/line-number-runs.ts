import type { Text } from '@codemirror/state';

/** What is needed of a CodeMirror `BlockInfo`. */
interface Block {
  readonly from: number;
  readonly top: number;
}

/** Numbers that can be drawn as one text, a line each, starting at the block at `from`. */
export interface NumberRun {
  readonly from: number;
  readonly top: number;
  readonly numbers: number[];
  readonly hasCaret: boolean;
}

const MAX_DRIFT_PIXELS = 0.25;

/** A run ends after a block that is taller than a line, and a block with a caret has one to itself. */
export function numberRuns(
  doc: Text,
  blocks: readonly Block[],
  lineHeight: number,
  caretBlocks: ReadonlySet<number>,
): NumberRun[] {
  const runs: NumberRun[] = [];
  for (const { from, top } of blocks) {
    const { number } = doc.lineAt(from);
    const hasCaret = caretBlocks.has(from);
    const last = runs.at(-1);
    const follows = last && Math.abs(last.top + last.numbers.length * lineHeight - top) < MAX_DRIFT_PIXELS;
    if (follows && !hasCaret && !last.hasCaret) last.numbers.push(number);
    else runs.push({ from, top, numbers: [number], hasCaret });
  }
  return runs;
}
