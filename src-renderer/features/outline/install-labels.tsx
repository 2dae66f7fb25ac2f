import type { LiveView } from '../../../src-shared/core/live-view';
import { documentSyntaxOf } from '../../../src-shared/core/syntax/document-syntax';
import { syntaxesOf } from '../../../src-shared/core/syntax/syntaxes';
import { optionOf } from '../../../src-shared/editing/settings/editor-options';
import { languageSettings } from '../../../src-shared/editing/settings/language-settings';
import { isAnswered } from '../../editor/follow-answers';
import { pickModesOf } from '../../shell/overlays/pick-modes';
import type { Workbench } from '../../shell/workbench';
import { lazy } from '../../widgets/lazy';
import { followSchemaIcons, schemaIcons } from '../../widgets/symbols/schema-icons';
import { followSymbols } from './follow-symbols';
import { goToLabelCommand, symbolMode } from './go-to-label';
import { goToProjectSymbolCommand, projectSymbolMode } from './go-to-project-symbol';
import { labelMarkers } from './label-markers';
import { NavigationBar } from './navigation-bar';
import { scrollTip } from './scroll-tip';

const OutlinePane = lazy(async () => (await import('./outline-pane')).OutlinePane);

export function installLabels(workbench: Workbench): void {
  const { documents, panes } = workbench;
  const labelRules = ({ document }: LiveView) => {
    const language = documentSyntaxOf(workbench, document).isTooLongToAnalyse.value
      ? null
      : syntaxesOf(workbench).languageOf(document);
    return language ? [language.syntax, ...language.embedded].flatMap(({ labels }) => labels) : [];
  };
  const hasProvider = ({ document }: LiveView): boolean => isAnswered(workbench, document, 'documentSymbols');
  const hasBar = (view: LiveView): boolean =>
    optionOf(workbench, view.document, languageSettings.navigationBar) &&
    (labelRules(view).length > 0 || hasProvider(view));

  followSchemaIcons(workbench);
  documents.viewFeatures.add((view) => (hasProvider(view) ? followSymbols(workbench, view.document) : []));
  pickModesOf(workbench).add(symbolMode(workbench));
  pickModesOf(workbench).add(projectSymbolMode(workbench));
  workbench.editorBars.add({
    place: 'top',
    Content: ({ view }) => (hasBar(view) ? <NavigationBar workbench={workbench} view={view} /> : null),
  });
  documents.viewFeatures.add(({ document }) =>
    optionOf(workbench, document, languageSettings.scrollTip) ? scrollTip : [],
  );
  documents.viewFeatures.add((view) => {
    // Markers are drawn again when a schema's own icons have loaded.
    void schemaIcons.value;
    const hasMarkers = labelRules(view).some(
      ({ marker, conditions }) => marker >= 0 || conditions.some(({ sets }) => sets === 'marker'),
    );
    return hasMarkers && optionOf(workbench, view.document, languageSettings.labelMarkers) ? labelMarkers : [];
  });
  panes.add({
    id: 'outline',
    location: 'right',
    icon: 'list-tree',
    title: () => 'Outline',
    render: () => <OutlinePane workbench={workbench} />,
  });

  workbench.addCommands(goToProjectSymbolCommand(workbench), {
    id: 'View.Outline',
    title: 'Out&line',
    icon: 'list-tree',
    menus: ['view#panes'],
    checked: () => panes.isShown('outline'),
    run: () => panes.toggle('outline'),
  });
  workbench.addViewCommands(goToLabelCommand(workbench), {
    id: 'View.FocusNavigationBar',
    title: 'Go to Navigation Bar',
    keys: ['Ctrl+Shift+.'],
    enabled: hasBar,
    run({ id }) {
      const field = document.querySelector<HTMLElement>(`.navigation-bar[data-view="${id}"] input`);
      field?.focus();
      field?.click();
    },
  });
}
