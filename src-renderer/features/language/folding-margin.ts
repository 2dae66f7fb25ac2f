import { foldable, foldEffect, unfoldEffect } from '@codemirror/language';
import { RangeSet, type Extension } from '@codemirror/state';
import { GutterMarker, type BlockInfo, type EditorView } from '@codemirror/view';
import { foldedIn } from '../../../src-shared/editing/schema/folding/fold-commands';
import { gutterInSight } from '../../editor/mark-in-sight';
import { codicon } from '../../widgets/symbols/symbol-icons';

class FoldMarker extends GutterMarker {
  constructor(
    private readonly icon: string,
    private readonly title: string,
  ) {
    super();
  }

  override toDOM(): Node {
    return Object.assign(codicon(this.icon, 'fold-marker'), { title: this.title });
  }
}

const OPEN = new FoldMarker('chevron-down', 'Fold');
const FOLDED = new FoldMarker('chevron-right', 'Unfold');

function markersInSight({ state, viewportLineBlocks }: EditorView): RangeSet<GutterMarker> {
  const markerOf = ({ from, to }: BlockInfo) =>
    foldedIn(state, from, to).length > 0 ? FOLDED : foldable(state, from, to) && OPEN;
  return RangeSet.of(viewportLineBlocks.flatMap((line) => markerOf(line)?.range(line.from) ?? []));
}

function toggleFold(editor: EditorView, line: BlockInfo): boolean {
  const [folded] = foldedIn(editor.state, line.from, line.to).sort((a, b) => a.from - b.from);
  const range = folded ?? foldable(editor.state, line.from, line.to);
  if (range) editor.dispatch({ effects: (folded ? unfoldEffect : foldEffect).of(range) });
  return range !== null;
}

/** CodeMirror's own `foldGutter` asks about each line in sight at every key. */
export const foldingMargin: Extension = gutterInSight(markersInSight, {
  class: 'cm-foldGutter',
  domEventHandlers: {
    // Keeps the keyboard in the text.
    mousedown(editor) {
      editor.focus();
      return true;
    },
    click: toggleFold,
  },
});
