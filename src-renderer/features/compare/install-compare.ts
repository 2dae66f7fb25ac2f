import { Text } from '@codemirror/state';
import * as v from 'valibot';
import { nameOf, parentOf } from '../../../src-shared/base/paths';
import type { CommandSpec } from '../../../src-shared/core/editor-core';
import { LiveDocument } from '../../../src-shared/core/live-document';
import { addPathCommands, ONE_FILE } from '../../shell/path-commands';
import type { Workbench } from '../../shell/workbench';
import type { Comparison, Watch } from './comparison';
import { comparisonIn, openComparison, type SideSource } from './open-comparison';

const title = v.optional(v.string());
const sourceSchema: v.GenericSchema<unknown, SideSource> = v.union([
  v.pipe(
    v.string(),
    v.transform((path) => ({ path })),
  ),
  v.object({ document: v.instance(LiveDocument), title }),
  v.object({ path: v.string(), title }),
  v.object({
    text: v.union([v.string(), v.custom<Text>((text) => text instanceof Text)]),
    title: v.string(),
    syntaxId: v.optional(v.string()),
    watch: v.optional(v.custom<Watch>((watch) => typeof watch === 'function')),
  }),
]);

async function chooseFile(workbench: Workbench, title: string, near?: string | null): Promise<SideSource | null> {
  const [path] = await workbench.native.choosePaths('file', { title, defaultPath: near ? parentOf(near) : undefined });
  return path === undefined ? null : { path };
}

/** Offers the other tabs, the clipboard and any file. */
async function chooseOther(
  workbench: Workbench,
  name: string,
  path: string | null,
  own?: LiveDocument,
): Promise<SideSource | null> {
  const others = new Set(
    workbench.tabs.recent.flatMap(({ view }) => (view && view.document !== own ? view.document : [])),
  );
  const items: { label: string; icon: string; description?: string; side(): Promise<SideSource | null> }[] = [
    ...[...others].map((document) => ({
      label: document.title.peek(),
      icon: 'file',
      description: document.path.peek() ?? undefined,
      side: () => Promise.resolve({ document }),
    })),
    { label: 'Another File…', icon: 'folder-opened', side: () => chooseFile(workbench, `Compare ${name} With`, path) },
    {
      label: 'Clipboard',
      icon: 'clippy',
      side: async () => ({ title: 'Clipboard', text: await workbench.native.readClipboard() }),
    },
  ];
  const chosen = await workbench.interaction.pick({
    title: 'Compare With',
    placeholder: `Compare ${name} with…`,
    items,
  });
  return chosen && (await chosen.side());
}

function installTabCommands(workbench: Workbench): void {
  const active = (): Comparison | undefined => comparisonIn(workbench.tabs.active.value);
  workbench.context.provide((name) => (name === 'inComparison' ? active() !== undefined : undefined));
  const command = (spec: Omit<CommandSpec, 'run'>, run: (comparison: Comparison) => void): CommandSpec => ({
    ...spec,
    when: 'inComparison',
    enabled: () => active() !== undefined,
    run() {
      const comparison = active();
      if (comparison) run(comparison);
    },
  });
  workbench.addCommands(
    command({ id: 'Compare.Next', title: 'Next Difference', icon: 'arrow-down', keys: ['F7'] }, ({ editors }) =>
      editors?.step(1),
    ),
    command(
      { id: 'Compare.Previous', title: 'Previous Difference', icon: 'arrow-up', keys: ['Shift+F7'] },
      ({ editors }) => editors?.step(-1),
    ),
    command(
      { id: 'Compare.CopyToLeft', title: 'Copy Difference to the Left', icon: 'arrow-left', keys: ['Ctrl+Alt+Left'] },
      ({ editors }) => editors?.copyTo('left'),
    ),
    command(
      {
        id: 'Compare.CopyToRight',
        title: 'Copy Difference to the Right',
        icon: 'arrow-right',
        keys: ['Ctrl+Alt+Right'],
      },
      ({ editors }) => editors?.copyTo('right'),
    ),
    command({ id: 'Compare.Swap', title: 'Swap Sides', icon: 'arrow-swap' }, (comparison) => comparison.swap()),
  );
}

export function installCompare(workbench: Workbench): void {
  const compare = async (left: SideSource | null, right: SideSource | null): Promise<void> =>
    void (left && right && (await openComparison(workbench, left, right)));

  workbench.lifecycle.requestHandlers.add(async ({ diff }) => {
    if (!diff) return undefined;
    return (await openComparison(workbench, { path: diff[0] }, { path: diff[1] })) ?? 'failed';
  });
  workbench.addCommands({
    id: 'File.Compare',
    title: 'Co&mpare With…',
    icon: 'diff',
    menus: ['file#compare', 'context/tab#compare'],
    order: -1,
    async run(left, right) {
      if (right !== undefined) return await compare(v.parse(sourceSchema, left), v.parse(sourceSchema, right));
      const document = workbench.documents.active.peek();
      if (document) {
        return await compare(
          { document },
          await chooseOther(workbench, document.title.peek(), document.path.peek(), document),
        );
      }
      const first = await chooseFile(workbench, 'Compare: Left File');
      return await compare(first, first && (await chooseFile(workbench, 'Compare: Right File')));
    },
  });
  addPathCommands(
    workbench,
    {
      id: 'Project.CompareWith',
      title: 'Compare With…',
      unlisted: true,
      inTree: ['open', ONE_FILE],
      run: async (path) =>
        compare({ path }, await chooseOther(workbench, nameOf(path), path, workbench.documents.byPath(path))),
    },
    {
      id: 'Project.CompareSelected',
      title: 'Compare Selected',
      unlisted: true,
      inTree: ['open', 'explorerResourceCount == 2 && !explorerResourceIsFolder'],
      run: (path, [left = path, right = path]) => compare({ path: left }, { path: right }),
    },
  );
  installTabCommands(workbench);
}
