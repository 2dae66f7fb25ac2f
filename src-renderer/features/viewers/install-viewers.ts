import { isSamePath, joinPath } from '../../../src-shared/base/paths';
import type { CommandSpec } from '../../../src-shared/core/editor-core';
import type { LiveDocument } from '../../../src-shared/core/live-document';
import { commandItem } from '../../../src-shared/ui-model/menus';
import { addPathCommands, folderAt, ONE_FILE } from '../../shell/path-commands';
import type { Workbench } from '../../shell/workbench';
import { imageTypeOf, isBitmap, SVG } from './image-types';

const fileViews = () => import('./file-view-tab');
const previews = () => import('./previews');

const hasPreview = (document: LiveDocument | null): boolean =>
  document !== null && (document.syntaxId.value === 'md' || imageTypeOf(document.title.value) === SVG);

function installManual(workbench: Workbench): void {
  const page = (id: string, title: string, name: string): CommandSpec => ({
    id,
    title,
    menus: ['help#docs'],
    run: async () =>
      (await previews()).showManual(workbench, joinPath(workbench.startup.paths.appDir, `docs/${name}.md`)),
  });
  workbench.addCommands(
    { ...page('Help.Help', '&Manual', 'README'), icon: 'book', keys: ['F1'] },
    page('Help.Scripting', 'Writing a &Plugin', 'scripting'),
    page('Help.NewLanguage', 'Adding a &Language', 'new-language'),
  );
  workbench.menus.add('start/begin', [commandItem('Help.Help')], { order: 1 });
}

/** Everything that is looked at and not edited: images, bytes, rendered Markdown and the manual. */
export function installViewers(workbench: Workbench): void {
  workbench.files.viewer = {
    claims: isBitmap,
    show: async (path, options) => (await fileViews()).viewFile(workbench, path, options),
  };
  workbench.tabs.restoreViewer = async (path, { viewer = 'hex' }) => {
    if (viewer === 'preview') {
      const { restoredPreview } = await previews();
      return () => restoredPreview(workbench, path);
    }
    const { restoredFileView } = await fileViews();
    return () => restoredFileView(workbench, path, viewer);
  };
  addPathCommands(workbench, {
    id: 'File.ViewHex',
    title: 'View as Hex',
    inTree: ['open', ONE_FILE],
    async run(path) {
      if (isSamePath(await folderAt(workbench, path), path)) workbench.interaction.status('Select a file first');
      else await (await fileViews()).viewFile(workbench, path, {}, 'hex');
    },
  });
  workbench.addViewCommands({
    id: 'View.Preview',
    title: 'Open Preview',
    description: 'Markdown or SVG, drawn beside its text as you type',
    icon: 'open-preview',
    keys: ['Ctrl+K V'],
    menus: ['view#editor', 'toolbar/standard#view'],
    enabled: ({ document }) => hasPreview(document),
    run: async (view) => (await previews()).showPreview(workbench, view),
  });
  const previewItem = () => (hasPreview(workbench.documents.active.value) ? [commandItem('View.Preview')] : []);
  workbench.menus.add('context/tab', previewItem, { group: 'split' });
  workbench.menus.add('context/editor', previewItem, { group: 'navigation' });
  installManual(workbench);
}
