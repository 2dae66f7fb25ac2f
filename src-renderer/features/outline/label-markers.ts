import { RangeSet, type Extension } from '@codemirror/state';
import { GutterMarker, type EditorView } from '@codemirror/view';
import { labelsStartingIn } from '../../../src-shared/editing/schema/structure';
import { gutterInSight } from '../../editor/mark-in-sight';
import { codicon, markerLook, type MarkerLook } from '../../widgets/symbols/symbol-icons';

class LabelMarker extends GutterMarker {
  constructor(private readonly look: MarkerLook) {
    super();
  }

  override eq(other: LabelMarker): boolean {
    return (
      other.look.title === this.look.title && other.look.icon === this.look.icon && other.look.tone === this.look.tone
    );
  }

  override toDOM(): Node {
    const { title, icon, text, tone } = this.look;
    const element = document.createElement('div');
    element.className = 'label-marker';
    element.title = title;
    element.dataset.severity = tone;
    element.append(text ?? codicon(icon));
    return element;
  }
}

function markersInSight({ state, visibleRanges }: EditorView): RangeSet<GutterMarker> {
  const byLine = new Map<number, MarkerLook>();
  for (const label of visibleRanges.flatMap(({ from, to }) => labelsStartingIn(state, from, to))) {
    const look = markerLook(label.marker, label.syntax);
    if (look) byLine.set(state.doc.lineAt(label.from).from, look);
  }
  return RangeSet.of(
    [...byLine].map(([at, look]) => new LabelMarker(look).range(at)),
    true,
  );
}

export const labelMarkers: Extension = gutterInSight(markersInSight, { class: 'cm-label-margin' });
