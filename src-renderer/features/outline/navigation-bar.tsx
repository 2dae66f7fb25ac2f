import type { EditorState } from '@codemirror/state';
import type { LiveView } from '../../../src-shared/core/live-view';
import { jumpTo } from '../../../src-shared/core/positions';
import { labelsAt, placesAt, type Place } from '../../../src-shared/editing/schema/structure';
import { symbolsOf } from '../../../src-shared/editing/symbols/provided-symbols';
import { isListed, labelKey } from '../../../src-shared/syntax/structure/structure';
import { editorOf } from '../../shell/tabs/text-editor';
import type { Workbench } from '../../shell/workbench';
import { IconButton, IconView } from '../../widgets/icon';
import { useSteady } from '../../widgets/use-steady';
import { goToLabel } from './go-to-label';
import { LabelIcon } from './label-icon';
import { LabelList } from './label-list';

const MAX_SHOWN_PLACES = 4;

function whereabouts(state: EditorState) {
  const { head } = state.selection.main;
  const known = symbolsOf(state);
  return {
    structure: known.structure,
    places: placesAt(state, head, known),
    leadsElsewhere: labelsAt(state, head).some((label) => label.navigation && !label.visible),
  };
}

type Whereabouts = ReturnType<typeof whereabouts>;

const keyOf = (place: Place | undefined): string | undefined => (place?.label ? labelKey(place.label) : place?.text);

const looksTheSame = (a: Whereabouts, b: Whereabouts): boolean =>
  a.structure === b.structure &&
  a.leadsElsewhere === b.leadsElsewhere &&
  a.places.length === b.places.length &&
  a.places.every((place, index) => keyOf(place) === keyOf(b.places[index]));

/** The labels on the left; on the right, what the caret is in, outermost first. */
export function NavigationBar({ workbench, view }: { workbench: Workbench; view: LiveView }) {
  const { structure, places, leadsElsewhere } = useSteady(() => whereabouts(view.trackedState), [view], looksTheSame);
  const [innermost] = places;
  const current = places.find(({ label }) => label && isListed(label))?.label;
  const focusText = (): void => editorOf(view)?.focus();

  const goTo = (place: Place): void => {
    // The place as drawn has not followed the typing since.
    const { label, scope } = whereabouts(view.state).places[places.indexOf(place)] ?? place;
    if (label) goToLabel(view, label);
    else if (scope) jumpTo(view, scope.from);
    focusText();
  };
  const go = (): void => {
    focusText();
    if (leadsElsewhere) workbench.commands.trigger('Edit.SmartNavigate');
    else if (innermost) goTo(innermost);
  };

  return (
    <nav class="navigation-bar" aria-label="Navigation bar" data-view={view.id}>
      <LabelList
        view={view}
        structure={structure}
        current={current}
        onChoose={(label) => goToLabel(view, label)}
        onLeave={focusText}
      />
      <div class="label-places" role="group" aria-label="Symbol at the caret" title={innermost?.text}>
        {places
          .slice(1, MAX_SHOWN_PLACES)
          .reverse()
          .map((place) => (
            <>
              <button type="button" class="label-outer ellipsis" title={place.text} onClick={() => goTo(place)}>
                {place.label?.name ?? place.text}
              </button>
              <IconView icon="chevron-right" />
            </>
          ))}
        {innermost?.label && <LabelIcon label={innermost.label} />}
        <span class="ellipsis">{innermost?.text}</span>
      </div>
      <IconButton icon="arrow-right" title="Go" disabled={!innermost && !leadsElsewhere} onClick={go} />
    </nav>
  );
}
