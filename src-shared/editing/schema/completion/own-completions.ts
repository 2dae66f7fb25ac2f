import type { EditorState } from '@codemirror/state';
import { oncePer } from '../../../base/once-per';
import type { EditorCore } from '../../../core/editor-core';
import type { LiveView } from '../../../core/live-view';
import { optionOf } from '../../settings/editor-options';
import { languageSettings } from '../../settings/language-settings';
import type { CompletionItem, TextRange } from '../assist';
import { codeIn, isInProse } from '../code-text';
import { escapeMarkup } from '../description-markup';
import { rulesAt } from '../document-language';
import type { LanguageRules } from '../language-rules';
import { labelsNear } from '../listed-labels';
import { structureOf } from '../structure';
import { applyTemplate, templatesAt, typedTemplates } from '../templates/template-list';
import { foldCase, wordsIn } from '../words';

/** How far from the caret words are collected, so that the cost does not grow with the document. */
const WORD_REACH_CHARS = 50_000;
const MAX_LABELS = 3000;
const MAX_OFFERED_WORD_CHARS = 80;

function nearbyWords(state: EditorState, rules: LanguageRules, range: TextRange, inProse: boolean): CompletionItem[] {
  const from = Math.max(range.from - WORD_REACH_CHARS, 0);
  const to = Math.min(range.to + WORD_REACH_CHARS, state.doc.length);
  const words = new Set<string>();
  const text = inProse ? state.sliceDoc(from, to) : codeIn(state, from, to, ' ');
  for (const { word, at } of wordsIn(rules, text)) {
    const isCut = (at === 0 && from > 0) || (at + word.length === text.length && to < state.doc.length);
    if (!isCut && from + at !== range.from && word.length > 1 && word.length <= MAX_OFFERED_WORD_CHARS) words.add(word);
  }
  return [...words].filter((word) => !/^\d/.test(word)).map((word) => ({ text: word, icon: 'symbol-text' }));
}

const keywordsOf = oncePer((rules: LanguageRules): CompletionItem[] =>
  rules.keywords().map(({ text, descr, pattern, style }) => ({
    text,
    description: descr,
    pattern,
    image: style.image || 13,
    style: style.id,
  })),
);

/** Those whose key starts like a word, and that are there without asking a plugin. */
function templateItems(core: EditorCore, view: LiveView, rules: LanguageRules): CompletionItem[] {
  const offered = templatesAt(core, view).filter(
    (template) => !template.enabled && rules.isWordCharacter(template.key.charAt(0)),
  );
  return offered.map((template) => ({
    text: template.key,
    icon: 'symbol-snippet',
    detail: typeof template.description === 'string' ? template.description : undefined,
    description:
      typeof template.text === 'string' ? escapeMarkup(template.text.replaceAll('%|%', '│')) : template.description,
    expand: (target, range) => applyTemplate(core, target, template, range),
  }));
}

/** Labels, keywords, the document's words and templates. In strings and comments there are words alone. */
export function ownCompletions(core: EditorCore, view: LiveView, range: TextRange): CompletionItem[] {
  const { state } = view;
  const rules = rulesAt(state, range.from);
  if (isInProse(state, range.to)) return nearbyWords(state, rules, range, true);
  const labels = labelsNear(structureOf(state), range.from, MAX_LABELS)
    .filter(({ name, navigation, visible }) => navigation && visible && !/\s/.test(name))
    .map(({ name, descr, image, subImage }) => ({ text: name, description: escapeMarkup(descr), image, subImage }));
  const unique = new Map<string, CompletionItem>();
  for (const item of [...nearbyWords(state, rules, range, false), ...keywordsOf(rules), ...labels]) {
    unique.set(foldCase(rules, item.text), item);
  }
  const isMember = rules.separators.some(
    (separator) => state.sliceDoc(Math.max(range.from - separator.length, 0), range.from) === separator,
  );
  return [...unique.values(), ...(isMember ? [] : templateItems(core, view, rules))];
}

/** Whether the editor's own items are offered for this word without being asked for. */
export function offersUnasked(core: EditorCore, { state, document }: LiveView, { from, to }: TextRange): boolean {
  const { syntax, isElement, indents } = rulesAt(state, from);
  const isCode =
    syntax.ancestry.includes('def_source') || (indents && !isElement) || state.sliceDoc(from - 1, from) === '<';
  return (
    optionOf(core, document, languageSettings.completeWhileTyping) &&
    to - from >= optionOf(core, document, languageSettings.completionLength) &&
    isCode &&
    !isInProse(state, to)
  );
}

/** The template whose key is the bracket that was just typed. */
export function bracketTemplate(core: EditorCore, view: LiveView): CompletionItem | null {
  const typed = typedTemplates(core, view).find(({ template }) => template.key.length === 1);
  if (!typed) return null;
  const { template, range } = typed;
  const expand = (target: LiveView) => applyTemplate(core, target, template, range);
  return { text: template.key, icon: 'symbol-snippet', description: template.description, expand };
}
