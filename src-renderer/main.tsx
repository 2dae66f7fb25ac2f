import './lazy-segmenter';
import { colouring, pageStart, peer } from './head-start';
import '@vscode/codicons/dist/codicon.css';
import './widgets/styles/theme.css';
import './widgets/styles/controls.css';
import { batch } from '@preact/signals';
import { render } from 'preact';
import { startSyntaxes } from '../src-shared/core/syntax/syntaxes';
import { installCore } from '../src-shared/install-core';
import { installBookmarksPane } from './features/bookmarks/install-bookmarks-pane';
import { installCodeHelp } from './features/code-help/install-code-help';
import { installCompare } from './features/compare/install-compare';
import { installCompletion } from './features/completion/install-completion';
import { installDocuments } from './features/documents/install-documents';
import { installEditing } from './features/editing/install-editing';
import { installExport } from './features/export/install-export';
import { installExtensions } from './features/extensions/install-extensions';
import { installFind } from './features/find/install-find';
import { installGit } from './features/git/install-git';
import { installHighlighting } from './features/highlighting/install-highlighting';
import { installLanguageFeatures } from './features/language/install-language-features';
import { installLanguageOptions } from './features/language-options/install-language-options';
import { installLanguageServers } from './features/language-servers/install-language-servers';
import { installNavigation } from './features/navigation/install-navigation';
import { installOptions } from './features/options/install-options';
import { installLabels } from './features/outline/install-labels';
import { installPagedFiles } from './features/paged/install-paged-files';
import { installPluginUi } from './features/plugins/install-plugin-ui';
import { installProblems } from './features/problems/install-problems';
import { installProject } from './features/project/install-project';
import { installSaving } from './features/saving/install-saving';
import { installFileSearch } from './features/search/install-file-search';
import { installSpelling } from './features/spelling/install-spelling';
import { installTerminal } from './features/terminal/install-terminal';
import { installTools } from './features/tools/install-tools';
import { installTrust } from './features/trust/install-trust';
import { installViewers } from './features/viewers/install-viewers';
import { installShell } from './shell/install-shell';
import { Shell } from './shell/shell';
import { Workbench } from './shell/workbench';

async function start(): Promise<void> {
  const { startup, syntaxes, awaitedFiles } = await pageStart;
  const workbench = new Workbench(peer, startup);
  colouring.warmUp(startSyntaxes(workbench, syntaxes).language(syntaxes.id));
  document.documentElement.dataset.platform = workbench.startup.platform;
  // In one batch, or each of several hundred commands would run the effects that follow the registries.
  batch(() => {
    installCore(workbench);
    installDocuments(workbench);
    installShell(workbench);
    installViewers(workbench);
    installPagedFiles(workbench);
    installProblems(workbench);
    installEditing(workbench);
    installFind(workbench);
    installBookmarksPane(workbench);
    installHighlighting(workbench, colouring);
    installLabels(workbench);
    installNavigation(workbench);
    installCompletion(workbench);
    installTools(workbench);
    installTerminal(workbench);
    installLanguageServers(workbench);
    installLanguageOptions(workbench);
    installLanguageFeatures(workbench);
    installCodeHelp(workbench);
    installSpelling(workbench);
    // Before the project, so that `--trust` holds by the time its folders open.
    installTrust(workbench);
    installProject(workbench);
    installFileSearch(workbench);
    installCompare(workbench);
    installGit(workbench);
    installExport(workbench);
    installPluginUi(workbench);
    installExtensions(workbench);
    installSaving(workbench);
    installOptions(workbench);
  });
  await workbench.lifecycle.start(awaitedFiles, () => {
    document.body.replaceChildren();
    render(<Shell workbench={workbench} />, document.body);
  });
}

start().catch((error: unknown) => {
  console.error(error);
  document.body.textContent = `Potamus could not start: ${String(error)}`;
});
