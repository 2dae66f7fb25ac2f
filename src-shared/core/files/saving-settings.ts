import type { Setting } from '../../ui-model/settings';

export const SAVING_PAGE = 'Saving';
const shared = { page: SAVING_PAGE, perLanguage: true };

export const savingSettings = {
  autoSave: {
    ...shared,
    key: 'files.autoSave',
    default: 'off',
    title: 'Save automatically',
    description: 'A file that another program has changed is left for you to settle.',
    choices: [
      { value: 'off', title: 'Never' },
      { value: 'afterDelay', title: 'After a pause in typing' },
      { value: 'onFocusChange', title: 'On leaving the tab or window' },
    ],
  } as Setting<'off' | 'afterDelay' | 'onFocusChange'>,
  autoSaveDelay: {
    page: SAVING_PAGE,
    key: 'files.autoSaveDelay',
    default: 1000,
    title: 'Pause before saving automatically',
    description: 'In milliseconds after the last key.',
    min: 100,
    max: 3_600_000,
  } as Setting<number>,
  trimTrailingWhitespace: {
    ...shared,
    key: 'files.trimTrailingWhitespace',
    default: false,
    title: 'Trim white space at the ends of lines',
    description: 'Unless .editorconfig says otherwise.',
  } as Setting<boolean>,
  insertFinalNewline: {
    ...shared,
    key: 'files.insertFinalNewline',
    default: false,
    title: 'End the file with a line break',
    description: 'Unless .editorconfig says otherwise.',
  } as Setting<boolean>,
  formatOnSave: {
    ...shared,
    key: 'editor.formatOnSave',
    default: false,
    title: 'Format the document',
    description: 'Not when it is saved after a pause in typing.',
  } as Setting<boolean>,
};
