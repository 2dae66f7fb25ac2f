import type { EditorState } from '@codemirror/state';
import type { LiveView } from '../../../src-shared/core/live-view';
import { jumpTo } from '../../../src-shared/core/positions';
import { isListed, labelsAt, listedLabels, placesAt, type Place } from '../../../src-shared/editing/schema/structure';
import { symbolsOf } from '../../../src-shared/editing/symbols/provided-symbols';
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
    labels: listedLabels(known.structure),
    places: placesAt(state, head, known),
    leadsElsewhere: labelsAt(state, head).some((label) => label.navigation && !label.visible),
  };
}

type Whereabouts = ReturnType<typeof whereabouts>;

const looksTheSame = (a: Whereabouts, b: Whereabouts): boolean =>
  a.labels === b.labels &&
  a.leadsElsewhere === b.leadsElsewhere &&
  a.places.length === b.places.length &&
  a.places.every(({ text, label }, index) => text === b.places[index]?.text && label === b.places[index].label);

/** The labels on the left; on the right, what the caret is in, outermost first. */
export function NavigationBar({ workbench, view }: { workbench: Workbench; view: LiveView }) {
  const { labels, places, leadsElsewhere } = useSteady(() => whereabouts(view.trackedState), [view], looksTheSame);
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
      <LabelList labels={labels} current={current} onChoose={(label) => goToLabel(view, label)} onLeave={focusText} />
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
