import type { Extension } from '@codemirror/state';
import { Decoration } from '@codemirror/view';
import { positionAtColumn } from '../../src-shared/editing/commands/lines';
import { markLinesInSight } from './mark-in-sight';

const overlong = Decoration.mark({ class: 'cm-overlong' });

/** Underlines what passes the last column that a language allows. */
export function overlongLines(columns: number): Extension {
  return markLinesInSight(
    (line, state) => {
      const from = positionAtColumn(state, line, columns);
      return from < line.to ? overlong.range(from, line.to) : null;
    },
    { followsTyping: true },
  );
}
