import type { Setting } from '../../ui-model/settings';

export type WrapMode = 'off' | 'window' | 'column' | 'hard';

function setting<T>(name: string, initial: T, title: string, more: Partial<Setting<T>> = {}): Setting<T> {
  return { key: `editor.${name}`, default: initial, title, page: 'Editor', ...more };
}

export const editorSettings = {
  fontFamily: setting('fontFamily', '', 'Font', { isFont: true }),
  fontSize: setting('fontSize', 14, 'Font size', { min: 6, max: 72, description: 'In pixels.' }),
  lineHeight: setting('lineHeight', 1.45, 'Line height', { min: 1, max: 3, description: 'Times the font size.' }),
  fontLigatures: setting('fontLigatures', false, 'Font ligatures'),
  caretBlinks: setting('caretBlinks', true, 'Blinking caret'),
  tabSize: setting('tabSize', 4, 'Tab size', { min: 1, max: 16 }),
  insertSpaces: setting('insertSpaces', true, 'Indent with spaces'),
  detectIndentation: setting('detectIndentation', true, 'Detect indentation', {
    description: 'A file that is already indented keeps its own style.',
  }),
  autoIndent: setting('autoIndent', true, 'Indent new lines'),
  copyLine: setting('emptySelectionClipboard', true, 'Copy or cut the line when nothing is selected'),
  wordWrap: setting<WrapMode>('wordWrap', 'off', 'Word wrap', {
    choices: [
      { value: 'off', title: 'None' },
      { value: 'window', title: 'At the window edge' },
      { value: 'column', title: 'At the page width' },
      { value: 'hard', title: 'Break lines at the page width while typing' },
    ],
  }),
  pageWidth: setting('pageWidth', 80, 'Page width', { min: 10, max: 1000, description: 'In columns.' }),
  showPageWidth: setting('showPageWidth', false, 'Show the page width'),
  lineNumbers: setting('lineNumbers', true, 'Line numbers'),
  indicatorMargin: setting('indicatorMargin', true, 'Bookmark margin'),
  changedLines: setting('changedLines', true, 'Mark changed lines'),
  currentLine: setting('currentLine', true, 'Highlight the current line'),
  wordHighlight: setting('wordHighlight', true, 'Highlight the word at the caret'),
  indentationGuides: setting('indentationGuides', true, 'Indentation guides'),
  whiteSpace: setting('whiteSpace', false, 'Show white space'),
  trailingWhiteSpace: setting('trailingWhiteSpace', false, 'Show trailing white space'),
  alternatingLines: setting('alternatingLines', false, 'Shade alternate lines'),
  ruler: setting('ruler', false, 'Column ruler'),
  virtualSpace: setting('virtualSpace', false, 'Virtual space', {
    description: 'The caret can go past the end of a line. Typing there fills the gap with spaces.',
  }),
  scrollPastEnd: setting('scrollPastEnd', true, 'Scroll past the last line'),
  searchTimeLimit: setting('searchTimeLimit', 5, 'Time limit for a regular expression', {
    min: 0.1,
    max: 600,
    description: 'In seconds, for each piece of up to a million characters.',
  }),
};
