import type { EditorState, Extension, Range } from '@codemirror/state';
import { Decoration, ViewPlugin, type EditorView, type DecorationSet, type ViewUpdate } from '@codemirror/view';
import { matchBracket } from '../../../src-shared/editing/schema/bracket-matching';
import { languageOf } from '../../../src-shared/editing/schema/document-language';
import { tagsAt } from '../../../src-shared/editing/schema/scope-commands';
import { moved, scopesAround, startingIn, structureOf } from '../../../src-shared/editing/schema/structure';

const MAX_MATCHED_CARETS = 10;
const MAX_SHADED_DEPTH = 8;

const structureChanged = ({ state, startState }: ViewUpdate): boolean => structureOf(state) !== structureOf(startState);

/** Decorations of the text in sight, drawn again when it, its structure or what `alsoWhen` names has changed. */
function marksInSight(
  find: (editor: EditorView) => Range<Decoration>[],
  alsoWhen?: (update: ViewUpdate) => boolean,
): Extension {
  const draw = (editor: EditorView): DecorationSet => Decoration.set(find(editor), true);
  return ViewPlugin.define(
    (editor) => ({
      marks: draw(editor),
      update(update: ViewUpdate) {
        if (update.docChanged || update.viewportChanged || structureChanged(update) || alsoWhen?.(update))
          this.marks = draw(update.view);
      },
    }),
    { decorations: (plugin) => plugin.marks },
  );
}

const linesInSight = ({ state, viewportLineBlocks }: EditorView) =>
  viewportLineBlocks.map(({ from }) => state.doc.lineAt(from));

const bracketMark = Decoration.mark({ class: 'cm-matchingBracket' });
const tagMark = Decoration.mark({ class: 'cm-matchingBracket cm-matching-tag' });

function matchesAt(state: EditorState, position: number): Range<Decoration>[] {
  const match = matchBracket(state, position);
  if (match?.partner) return [match.bracket, match.partner].map(({ from, to }) => bracketMark.range(from, to));
  const tags = tagsAt(state, position) ?? [];
  return tags.length < 2 ? [] : tags.map(({ from, to }) => (to - from === 1 ? bracketMark : tagMark).range(from, to));
}

export const matchingMarks = marksInSight(
  ({ state }) =>
    state.selection.ranges
      .slice(0, MAX_MATCHED_CARETS)
      .flatMap(({ head, empty }) => (empty ? matchesAt(state, head) : [])),
  // Colours arrive in transactions of their own, and tell brackets in strings from others.
  (update) => update.transactions.length > 0,
);

const errorMark = Decoration.mark({ class: 'cm-scope-error', attributes: { title: 'This tag has no partner' } });

export const scopeErrors = marksInSight(({ state, visibleRanges }) => {
  const known = structureOf(state);
  return visibleRanges
    .flatMap(({ from, to }) => startingIn(known, known.structure.errors, from, to))
    .map((error) => moved(known, error))
    .flatMap(({ from, to }) => (from < to ? errorMark.range(from, to) : []));
});

const levelMarks = Array.from({ length: MAX_SHADED_DEPTH }, (_, level) =>
  Decoration.line({ class: 'cm-nested', attributes: { style: `--nesting: ${level + 1}` } }),
);

export const nestingLevels = marksInSight((editor) =>
  linesInSight(editor).flatMap((line) => {
    const holdsLine = scopesAround(editor.state, line.from).filter(
      ({ kind, from, close }) => kind !== 'style' && from < line.from && close.from >= line.to,
    );
    return levelMarks[Math.min(holdsLine.length, MAX_SHADED_DEPTH) - 1]?.range(line.from) ?? [];
  }),
);

const separatorMark = Decoration.line({ class: 'cm-scope-separator' });

/** Under scopes that ask for it, and under those that a label names. */
export const structureSeparators = marksInSight(({ state, viewportLineBlocks }) =>
  viewportLineBlocks.flatMap((block) => {
    // A folded block is several lines.
    const last = state.doc.lineAt(block.to);
    const ends = scopesAround(state, last.from).some(
      ({ separator, label, from, to }) => (separator || label >= 0) && from < last.from && to <= last.to,
    );
    return ends ? separatorMark.range(block.from) : [];
  }),
);

const inactiveMark = Decoration.mark({ class: 'cm-inactive-code' });

export const inactiveCode = marksInSight(
  ({ state, visibleRanges }) => {
    const language = languageOf(state);
    const active = language.syntaxAt(state, state.selection.main.head);
    return visibleRanges
      .flatMap(({ from, to }) => language.outside(active, from, to))
      .map(({ from, to }) => inactiveMark.range(from, to));
  },
  (update) => update.transactions.length > 0,
);
