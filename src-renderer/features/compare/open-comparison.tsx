import { Text } from '@codemirror/state';
import { LARGE_DOCUMENT_CHARS, type LiveDocument } from '../../../src-shared/core/live-document';
import type { Tab } from '../../shell/tabs/tab';
import type { Workbench } from '../../shell/workbench';
import { lazy } from '../../widgets/lazy';
import { Comparison, textFrom, textOf, titleOf, type Side, type Watch } from './comparison';

export type SideSource =
  | { readonly document: LiveDocument; readonly title?: string }
  | { readonly path: string; readonly title?: string }
  | {
      readonly text: Text | string;
      readonly title: string;
      readonly syntaxId?: string | undefined;
      readonly watch?: Watch | undefined;
    };

const CompareView = lazy(async () => (await import('./compare-view')).CompareView);
const comparisons = new WeakMap<Tab, Comparison>();
/** Documents that were loaded only to be compared. */
const borrowed = new WeakSet<LiveDocument>();

export function comparisonIn(tab: Tab | null): Comparison | undefined {
  return tab ? comparisons.get(tab) : undefined;
}

async function sideFrom(workbench: Workbench, source: SideSource): Promise<Side | null> {
  if ('document' in source) return source;
  if ('text' in source) {
    const { text } = source;
    return { ...source, text: typeof text === 'string' ? textFrom(text) : text };
  }
  // Git names the missing side of a new or deleted file so.
  if (/^(\/dev\/null|.*\\nul)$/i.test(source.path)) return { text: Text.empty, title: 'No file' };
  const before = workbench.documents.all.peek();
  const document = await workbench.files.open(source.path, { hidden: true });
  if (document && !before.includes(document)) borrowed.add(document);
  return document && { document, title: source.title };
}

function releaseBorrowed({ documents, tabs, files }: Workbench): Promise<unknown> {
  const compared = tabs.all.peek().flatMap((tab) => comparisonIn(tab)?.documents ?? []);
  const isUnused = (document: LiveDocument): boolean =>
    borrowed.has(document) && document.views.peek().length === 0 && !compared.includes(document);
  return Promise.all(
    documents.all
      .peek()
      .filter(isUnused)
      .map((document) => files.close(document)),
  );
}

function showComparison(workbench: Workbench, comparison: Comparison): { tab: Tab; closed: Promise<void> } {
  const { promise: closed, resolve } = Promise.withResolvers<void>();
  const listening = workbench.documents.onDidRemove((document) => comparison.freeze(document));
  const following = comparison.follow();
  const modified = (): LiveDocument[] => comparison.documents.filter((document) => document.modified.value);
  const tab: Tab = {
    icon: 'diff',
    keepAlive: true,
    title: () => comparison.sides.value.map(titleOf).join(' ↔ '),
    modified: () => modified().length > 0,
    render: () => <CompareView workbench={workbench} comparison={comparison} />,
    save: async () => (await Promise.all(modified().map((document) => workbench.files.save(document)))).every(Boolean),
    async confirmClose() {
      // Whoever waits for this tab may delete the files next, so their edits are settled now.
      for (const document of modified()) {
        if (borrowed.has(document) && !(await workbench.files.close(document))) return false;
      }
      return true;
    },
    onClose() {
      listening.dispose();
      following.dispose();
      workbench.inBackground('Closing the compared files failed', releaseBorrowed(workbench).finally(resolve));
    },
  };
  comparisons.set(tab, comparison);
  workbench.tabs.open(tab);
  return { tab, closed };
}

/** Opens a compare tab. Null if that failed, of which the user has been told. */
export async function openComparison(
  workbench: Workbench,
  leftSource: SideSource,
  rightSource: SideSource,
): Promise<{ tab: Tab; closed: Promise<void> } | null> {
  const left = await sideFrom(workbench, leftSource);
  const right = left && (await sideFrom(workbench, rightSource));
  const tooLarge = [left, right].find((side) => side && textOf(side).length >= LARGE_DOCUMENT_CHARS);
  if (left && right && !tooLarge) return showComparison(workbench, new Comparison(left, right));
  if (tooLarge) {
    const limit = `the limit is ${LARGE_DOCUMENT_CHARS / 2 ** 20} million characters`;
    workbench.reportError(`Cannot compare ${titleOf(tooLarge)}`, limit);
  }
  await releaseBorrowed(workbench);
  return null;
}
