export const MENU_BAR = 'menubar';
const STANDARD_TOOLBAR = 'toolbar/standard';

/** The menus of the menu bar, by id. */
export const TOP_MENUS = {
  file: '&File',
  edit: '&Edit',
  format: 'F&ormat',
  search: '&Search',
  view: '&View',
  project: '&Project',
  tools: '&Tools',
  window: '&Window',
  help: '&Help',
};

/** The order of each built-in menu's groups. Other groups follow in the order of their first item. */
export const MENU_GROUPS: Readonly<Record<string, readonly string[]>> = {
  file: ['new', 'open', 'save', 'reload', 'compare', 'export', 'close', 'plugins', 'exit'],
  edit: ['undo', 'clipboard', 'select', 'lines', 'insert', 'assist', 'plugins'],
  format: ['indent', 'comment', 'case', 'lines', 'format', 'file', 'plugins'],
  search: ['find', 'files', 'goto', 'history', 'bookmarks', 'plugins'],
  view: ['palette', 'panes', 'bars', 'editor', 'folding', 'zoom', 'appearance', 'plugins'],
  project: ['folders', 'workspace', 'files', 'git', 'trust', 'plugins'],
  tools: ['run', 'terminal', 'execute', 'scripts', 'macros', 'tools', 'develop', 'plugins', 'options'],
  window: ['new', 'split', 'switch', 'close', 'plugins'],
  help: ['start', 'docs', 'language', 'plugins', 'about'],
  [STANDARD_TOOLBAR]: ['file', 'clipboard', 'undo', 'search', 'view', 'tools', 'plugins'],
  'context/editor': ['spelling', 'navigation', 'undo', 'clipboard', 'select', 'assist', 'tools', 'plugins'],
  'context/margin': ['bookmarks', 'folding', 'view', 'plugins'],
  'context/tab': ['close', 'save', 'path', 'split', 'compare', 'plugins'],
  'context/explorer': ['new', 'navigation', 'open', 'clipboard', 'path', 'modify', 'plugins'],
};
