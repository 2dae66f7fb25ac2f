import type { Setting } from '../../../src-shared/ui-model/settings';

/** A longer text costs too much to copy at each pause in typing. */
export const MAX_MARKED_CHARS = 2 ** 20;

const page = 'Git';

const enabled: Setting<boolean> = { key: 'git.enabled', default: true, title: 'Use git in trusted folders', page };
const path: Setting<string> = {
  key: 'git.path',
  default: '',
  title: 'Path of git',
  description: 'When empty, the one on your PATH.',
  page,
};
const blame: Setting<boolean> = {
  key: 'git.blame',
  default: true,
  title: 'Show who changed the current line',
  description: 'In the status bar.',
  page,
};

export const gitSettings = { enabled, path, blame };
