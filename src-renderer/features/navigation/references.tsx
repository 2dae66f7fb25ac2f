import { signal } from '@preact/signals';
import { useMemo, useState } from 'preact/hooks';
import type * as lsp from 'vscode-languageserver-protocol';
import { oncePer } from '../../../src-shared/base/once-per';
import type { LiveView } from '../../../src-shared/core/live-view';
import { counted } from '../../../src-shared/editing/commands/indicators';
import { caretOf, firstList, whileCaretStays, wordAtCaret } from '../../../src-shared/editing/symbols/ask-at-caret';
import { byFile, excerptOf, textAt, titleOf, type Excerpt } from '../../../src-shared/editing/symbols/places';
import { spanOf } from '../../../src-shared/language/locations';
import { pathOfUri } from '../../../src-shared/language/uris';
import type { Workbench } from '../../shell/workbench';
import { toggled, Tree, type TreeRow } from '../../widgets/tree';
import { MovingPlaces } from './moving-places';
import { FileRow, PlaceRow } from './place-rows';

const PANE = 'references';
/** Places in further files are listed by their line alone. */
const MAX_READ_FILES = 500;
const PARALLEL_FILES = 8;

interface FoundFile {
  readonly uri: string;
  readonly title: string;
  readonly places: readonly { range: lsp.Range; excerpt: Excerpt | null }[];
}

interface Found {
  readonly id: string;
  readonly heading: string;
  readonly files: readonly FoundFile[];
  readonly opener: MovingPlaces;
}

interface Row extends TreeRow {
  readonly file: FoundFile;
  readonly place?: FoundFile['places'][number];
}

function rowsOf(file: FoundFile, expanded: boolean): Row[] {
  const places = (expanded ? file.places : []).map((place, index): Row => {
    const { before = '', text = '', after = '' } = place.excerpt ?? {};
    return { key: `${file.uri} ${index}`, label: before + text + after, depth: 1, file, place };
  });
  return [{ key: file.uri, label: file.title, expanded, file }, ...places];
}

function References({ workbench, found }: { workbench: Workbench; found: Found }) {
  const [collapsed, setCollapsed] = useState<ReadonlySet<string>>(new Set());
  const rows = useMemo(() => found.files.flatMap((file) => rowsOf(file, !collapsed.has(file.uri))), [found, collapsed]);
  const toggle = ({ key }: Row): void => setCollapsed(toggled(collapsed, key));
  return (
    <div class="places">
      <p class="places-heading ellipsis">{found.heading}</p>
      <Tree
        label="References"
        rows={rows}
        onToggle={toggle}
        onOpen={(row, how) => {
          if (row.place) found.opener.open({ uri: row.file.uri, range: row.place.range }, how);
          else if (how !== 'double-click') toggle(row);
        }}
        renderContent={({ file, place }) =>
          place ? (
            <PlaceRow line={place.range.start.line + 1} excerpt={place.excerpt} />
          ) : (
            <FileRow workbench={workbench} title={file.title} path={pathOfUri(file.uri)} count={file.places.length} />
          )
        }
      />
    </div>
  );
}

/** The pane exists from the first search on. */
const shownIn = oncePer((workbench: Workbench) => {
  const shown = signal<Found | null>(null);
  workbench.panes.add({
    id: PANE,
    location: 'bottom',
    order: 80,
    icon: 'references',
    title: () => 'References',
    render: () => shown.value && <References key={shown.value.id} workbench={workbench} found={shown.value} />,
  });
  return shown;
});

export async function showLocations(
  workbench: Workbench,
  heading: string,
  locations: readonly lsp.Location[],
): Promise<void> {
  const opener = new MovingPlaces(workbench);
  const waiting = [...byFile(locations)].sort(([a], [b]) => a.localeCompare(b));
  const files: FoundFile[] = [];
  const read = async ([uri, ranges]: [string, lsp.Range[]]): Promise<FoundFile> => {
    const text = files.length < MAX_READ_FILES ? await textAt(workbench, uri) : null;
    const places = ranges.map((range) => {
      const span = text && spanOf(text, range);
      return { range, excerpt: span && excerptOf(text, span.from, span.to) };
    });
    return { uri, title: titleOf(workbench, uri), places };
  };
  while (waiting.length > 0) files.push(...(await Promise.all(waiting.splice(0, PARALLEL_FILES).map(read))));
  shownIn(workbench).value = { id: crypto.randomUUID(), heading, files, opener };
  workbench.panes.show(PANE, { focus: true });
}

/** For extensions, whose code lenses and commands name places. */
export async function showGivenLocations(workbench: Workbench, given: unknown, goesToOnlyOne: boolean): Promise<void> {
  const locations = Array.isArray(given) ? (given as lsp.Location[]) : [];
  const [first] = locations;
  const path = first && goesToOnlyOne && locations.length === 1 ? pathOfUri(first.uri) : null;
  if (!first) workbench.interaction.status('There are no places to show');
  else if (path === null) await showLocations(workbench, counted(locations.length, 'place'), locations);
  else {
    const { line, character } = first.range.start;
    await workbench.files.open(path, { at: { line: line + 1, column: character + 1 } });
  }
}

export async function findReferences(workbench: Workbench, view: LiveView): Promise<void> {
  const word = wordAtCaret(view);
  const request = { position: caretOf(view), context: { includeDeclaration: true } };
  const found = await whileCaretStays(workbench, view, 'Looking for references…', async (signal) => ({
    answered: await firstList(workbench, view, 'references', request, signal),
  }));
  if (!found) return;
  if (!found.answered) {
    return void workbench.interaction.status(
      word ? `No references to ${word} were found` : 'There is no name at the caret',
    );
  }
  const { answer, provider } = found.answered;
  const files = [...byFile(answer).values()];
  const heading = `${counted(files.flat().length, 'reference')}${word && ` to ${word}`} in ${counted(files.length, 'file')}`;
  await showLocations(workbench, provider.kind === 'schema' ? `${heading}, by name alone` : heading, answer);
}
