// What can be said from schemas' labels alone. It knows names, not types.
import fuzzysort from 'fuzzysort';
import type * as lsp from 'vscode-languageserver-protocol';
import { parseEncoding } from '../../base/encodings';
import { oncePer } from '../../base/once-per';
import { nameOf } from '../../base/paths';
import type { EditorCore } from '../../core/editor-core';
import { defaultEncoding } from '../../core/files/file-settings';
import type { LiveDocument } from '../../core/live-document';
import type { LiveView } from '../../core/live-view';
import { FILE_ASSOCIATIONS } from '../../core/syntax/settings';
import { syntaxesOf } from '../../core/syntax/syntaxes';
import { offsetAt, rangeOf } from '../../language/locations';
import { providersOf } from '../../language/providers';
import { uriOf, uriOfPath } from '../../language/uris';
import { labelIndexService, type FoundLabels, type IndexedLabel, type LabelQuery } from '../../protocol/label-index';
import { lineageOf } from '../../syntax/detect';
import { isProjectSymbol } from '../../syntax/structure/label-names';
import { isListed, type Label } from '../../syntax/structure/structure';
import { languageOf, rulesAt } from '../schema/document-language';
import { fileNameAt, findIncluded } from '../schema/included-files';
import { listedLabels } from '../schema/listed-labels';
import { definitionsOf, labelNow, structureOf } from '../schema/structure';
import { wordRangeAt } from '../schema/words';
import { documentFound, findInFiles, scopeOf, searchPathOf } from '../workspace/find-in-files';
import { kindOfImage } from './symbol-kinds';

const MAX_SEARCHED_DOCUMENTS = 50;
const MAX_PER_DOCUMENT = 100;
const INDEX_WAIT_MS = 600;
/** While a name is being typed, the folders are not read again for each letter. */
const TYPING_MS = 5000;

const onLine = (line: number, character: number, length: number): lsp.Range => ({
  start: { line, character },
  end: { line, character: character + length },
});

const locationOfLabel = ({ document, state }: LiveView, { nameFrom, nameTo }: Label): lsp.Location => ({
  uri: uriOf(document),
  range: rangeOf(state.doc, nameFrom, nameTo),
});

const locationOfIndexed = ({ path, line, column, length }: IndexedLabel): lsp.Location => ({
  uri: uriOfPath(path),
  range: onLine(line - 1, column, length),
});

/** Whether two languages share an ancestor other than those that all have. */
function relatedTo(core: EditorCore, syntaxId: string): (otherId: string) => boolean {
  const syntaxes = syntaxesOf(core);
  const lineage = (id: string): string[] => lineageOf(syntaxes.summary(id), syntaxes.all.peek()).map((one) => one.id);
  const family = lineage(syntaxId).filter((id) => !id.startsWith('def'));
  return (otherId) => otherId === syntaxId || lineage(otherId).some((id) => family.includes(id));
}

async function analysedViews(core: EditorCore, wanted: (document: LiveDocument) => boolean): Promise<LiveView[]> {
  const documents = core.documents.all.peek().filter(wanted).slice(-MAX_SEARCHED_DOCUMENTS);
  const views = documents.flatMap((document) => document.views.peek().slice(0, 1));
  await Promise.all(views.map(({ state }) => languageOf(state).analysed()));
  return views;
}

/** Those that the text of an open document replaces are left out. */
function notOpen(core: EditorCore, { labels }: FoundLabels, views: readonly LiveView[]): IndexedLabel[] {
  return labels.filter(({ path }) => !views.some(({ document }) => document === core.documents.byPath(path)));
}

const indexOf = oncePer((core: EditorCore) => {
  let isAwaited = false;
  let hasSaidFull = false;

  async function find(query: Pick<LabelQuery, 'text' | 'match' | 'maxAgeMs'>): Promise<FoundLabels> {
    const { folders, exclude } = scopeOf(core);
    if (folders.length === 0) return { labels: [], state: 'complete' };
    const found = await core.peer.client(labelIndexService).find({
      ...query,
      folders,
      exclude,
      associations: core.settings.get(FILE_ASSOCIATIONS),
      preferredEncoding: parseEncoding(core.settings.get(defaultEncoding)).encoding,
      waitMs: INDEX_WAIT_MS,
    });
    if (found.state === 'full' && !hasSaidFull) {
      hasSaidFull = true;
      core.interaction.notify({
        text: 'The open folders hold more symbols than the index takes, so some are missing.',
      });
    }
    return found;
  }

  /** Has those who got a part of an answer ask again. */
  async function announceEnd(): Promise<void> {
    if (isAwaited) return;
    isAwaited = true;
    const status = core.interaction.status('Reading the symbols of the project…', { hideAfterMs: 0 });
    try {
      while ((await find({ text: '', match: 'fuzzy', maxAgeMs: Infinity })).state === 'reading');
      providersOf(core).revision.value++;
    } finally {
      isAwaited = false;
      status.dispose();
    }
  }

  return { find, announceEnd };
});

async function definitionsInProject(core: EditorCore, word: string, signal: AbortSignal): Promise<FoundLabels> {
  for (let maxAgeMs = 0; ; maxAgeMs = Infinity) {
    const found = await indexOf(core).find({ text: word, match: 'word', maxAgeMs });
    if (found.state !== 'reading' || signal.aborted) return found;
  }
}

/** The file named at the position; or else labels in the document; or else those in related files. */
export async function definitions(
  core: EditorCore,
  document: LiveDocument,
  position: lsp.Position,
  signal: AbortSignal,
): Promise<lsp.Location[]> {
  const [view] = await analysedViews(core, (open) => open === document);
  if (!view) return [];
  await languageOf(view.state).analysedToEnd();
  const { state } = view;
  const at = offsetAt(state.doc, position);
  const name = fileNameAt(state, at);
  const file = name && (await findIncluded(core, document, name));
  if (file) return [{ uri: uriOfPath(file), range: onLine(0, 0, 0) }];
  const { from, to } = wordRangeAt(state, at);
  const word = state.sliceDoc(from, to);
  if (!word) return [];
  const within = (one: LiveView): lsp.Location[] =>
    definitionsOf(one.state, word)
      .filter(isListed)
      .map((label) => locationOfLabel(one, label));
  const own = within(view);
  if (own.length > 0) return own;
  const isRelated = relatedTo(core, document.syntaxId.peek());
  const [views, indexed] = await Promise.all([
    analysedViews(core, ({ syntaxId }) => isRelated(syntaxId.peek())),
    definitionsInProject(core, word, signal),
  ]);
  const { caseSensitive } = rulesAt(state, at);
  const closed = notOpen(core, indexed, views).filter(
    (label) => (!caseSensitive || label.name.includes(word)) && isRelated(label.syntaxId),
  );
  return [...views.flatMap(within), ...closed.map(locationOfIndexed)];
}

/** Each place where the word is written, in the project's files of related languages. */
export async function references(
  core: EditorCore,
  document: LiveDocument,
  position: lsp.Position,
  signal: AbortSignal,
): Promise<lsp.Location[]> {
  const state = document.views.peek()[0]?.state;
  if (!state) return [];
  const at = offsetAt(state.doc, position);
  const { from, to } = wordRangeAt(state, at);
  if (from === to) return [];
  const isRelated = relatedTo(core, document.syntaxId.peek());
  const found: lsp.Location[] = [];
  await findInFiles(core, {
    query: {
      text: state.sliceDoc(from, to),
      wholeWord: true,
      matchCase: rulesAt(state, at).caseSensitive,
      regex: false,
    },
    files: [searchPathOf(document)],
    signal,
    onFound(files) {
      for (const { path, matches } of files) {
        const open = documentFound(core, path);
        if (!isRelated(open?.syntaxId.peek() ?? syntaxesOf(core).detect(nameOf(path)))) continue;
        const uri = open ? uriOf(open) : uriOfPath(path);
        for (const { line, column } of matches) found.push({ uri, range: onLine(line - 1, column - 1, to - from) });
      }
    },
  });
  return found;
}

/** The best matches of each open document, and of the index. */
export async function projectSymbols(core: EditorCore, text: string): Promise<lsp.SymbolInformation[]> {
  const index = indexOf(core);
  const [views, indexed] = await Promise.all([
    analysedViews(core, () => true),
    index.find({ text, match: 'fuzzy', maxAgeMs: text ? TYPING_MS : 1000 }),
  ]);
  if (indexed.state === 'reading') core.inBackground('Reading the symbols failed', index.announceEnd());
  const symbolOf = ({ name, image }: Pick<Label, 'name' | 'image'>, location: lsp.Location) => ({
    name,
    kind: kindOfImage(image),
    location,
  });
  const open = views.flatMap((view) => {
    const labels = listedLabels(structureOf(view.state).structure, { query: text, isFuzzy: true }).filter(
      isProjectSymbol,
    );
    const best = fuzzysort.go(text, labels, { key: 'name', limit: MAX_PER_DOCUMENT, threshold: 0 });
    return best.map(({ obj }) => symbolOf(obj, locationOfLabel(view, labelNow(view.state, obj))));
  });
  return [...open, ...notOpen(core, indexed, views).map((label) => symbolOf(label, locationOfIndexed(label)))];
}
