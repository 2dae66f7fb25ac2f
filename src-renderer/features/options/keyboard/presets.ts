import type { Commands } from '../../../../src-shared/ui-model/commands';
import type { PortableBinding } from '../../../../src-shared/ui-model/keymap';
import type { PresetName } from './settings';

/** The last part gives macOS other keys, or with null none. */
type Entry = readonly [key: string, command: string, mac?: string | null];

const digits = (make: (digit: number) => Entry): Entry[] => Array.from({ length: 10 }, (_, digit) => make(digit));

/** An editor for Windows alone keeps Control on macOS, where Command with these keys quits, hides or closes. */
const withControl = (entries: readonly Entry[]): Entry[] =>
  entries.map(([key, command, mac = key]) => [key, command, mac]);

const VS_CODE: readonly Entry[] = [
  ['F1', 'View.CommandPalette'],
  ['F2', 'Edit.RenameSymbol'],
  ['Ctrl+F2', 'Edit.SelectAllOccurrences'],
  ['Ctrl+Enter', 'Edit.LineBelow'],
  ['Ctrl+Alt+Enter', 'Edit.ExpandTemplate'],
  ['Shift+Alt+Down', 'Edit.LineDuplicate'],
  ['Shift+Alt+Right', 'Edit.ExpandSelection', 'Ctrl+Shift+Meta+Right'],
  ['Shift+Alt+Left', 'Edit.ShrinkSelection', 'Ctrl+Shift+Meta+Left'],
  ['Ctrl+Shift+Alt+Up', 'Edit.ExtColumnLineUp'],
  ['Ctrl+Shift+Alt+Down', 'Edit.ExtColumnLineDown'],
  ['Ctrl+Shift+Alt+Left', 'Edit.ExtColumnCharLeft'],
  ['Ctrl+Shift+Alt+Right', 'Edit.ExtColumnCharRight'],
  ['Ctrl+I', 'Edit.AutoComplete'],
  ['Ctrl+U', 'Edit.RestoreSelection'],
  ['Ctrl+R', 'File.OpenRecentFolder', 'Ctrl+R'],
  ['Ctrl+Shift+R', 'Edit.Refactor', 'Ctrl+Shift+R'],
  ['Ctrl+Shift+G', 'View.Changes', 'Ctrl+Shift+G'],
  ['Ctrl+Shift+U', 'View.Output'],
  ['Ctrl+K Ctrl+D', 'Edit.SkipOccurrence'],
  ['Ctrl+K Ctrl+O', 'File.OpenFolder'],
  ['Ctrl+K Ctrl+Q', 'Edit.GoToLastChange', null],
  ['Ctrl+K Ctrl+S', 'Options.Keyboard'],
  ['Ctrl+K Ctrl+X', 'Edit.TrimWhiteSpace'],
  ['Ctrl+K Ctrl+\\', 'Window.SplitDown'],
  ['Ctrl+K F', 'Project.Close'],
  ['Ctrl+K P', 'File.CopyFullPath'],
  ['Ctrl+K R', 'File.ShowInFolder'],
  ['Ctrl+K S', 'File.SaveAll'],
];

const SUBLIME: readonly Entry[] = [
  ['F2', 'Edit.GoToNextBookmark'],
  ['Ctrl+Shift+F2', 'Edit.ClearAllBookmarks'],
  ['F9', 'Edit.SortAcsendig', 'F5'],
  ['Alt+O', 'File.OpenOpposite', null],
  ['Ctrl+B', 'Tasks.Build'],
  ['Alt+-', 'Edit.NavigateBackward', 'Ctrl+-'],
  ['Shift+Alt+-', 'Edit.NavigateForward', 'Ctrl+Shift+-'],
  ['Ctrl+Enter', 'Edit.LineBelow'],
  ['Ctrl+Alt+Enter', 'Edit.ExpandTemplate'],
  ['Ctrl+Shift+Up', 'Edit.MoveLinesUp', 'Ctrl+Meta+Up'],
  ['Ctrl+Shift+Down', 'Edit.MoveLinesDown', 'Ctrl+Meta+Down'],
  ['Ctrl+Shift+L', 'Edit.CaretsAtLineEnds'],
  ['Ctrl+Shift+M', 'Edit.ExpandSelection', 'Ctrl+Shift+M'],
  ['Ctrl+Shift+R', 'Edit.GoToProjectSymbol'],
  ['Ctrl+I', 'Edit.FindIncrementalNext'],
  ['Ctrl+Shift+I', 'Edit.FindIncrementalPrevious'],
  ['Ctrl+U', 'Edit.RestoreSelection'],
  ['Ctrl+Q', 'Macro.Record', 'Ctrl+Q'],
  ['Ctrl+Shift+Q', 'Macro.Play', 'Ctrl+Shift+Q'],
  ['Ctrl+Alt+Q', 'Macro.Record', null],
  ['Ctrl+Shift+Alt+Q', 'Macro.Play', null],
  ['Ctrl+Alt+P', 'File.WorkspaceOpen', 'Ctrl+Meta+P'],
  ['Shift+Alt+1', 'Window.SplitRemove', 'Alt+Meta+1'],
  ['Shift+Alt+2', 'Window.Split', 'Alt+Meta+2'],
  ['Shift+Alt+8', 'Window.SplitDown', 'Shift+Alt+Meta+2'],
  ['Ctrl+K Ctrl+1', 'View.CollapseAllNodes'],
  ['Ctrl+K Ctrl+0', 'View.OpenAll'],
  ['Ctrl+K Ctrl+A', 'Edit.SelectFromAnchor'],
  ['Ctrl+K Ctrl+B', 'View.SideBar'],
  ['Ctrl+K Ctrl+Backspace', 'Edit.DeleteTillLineStart'],
  ['Ctrl+K Ctrl+D', 'Edit.SkipOccurrence'],
  ['Ctrl+K Ctrl+K', 'Edit.DeleteTillLineEnd'],
  ['Ctrl+K Ctrl+L', 'Edit.Lowercase'],
  ['Ctrl+K Ctrl+Left', 'Window.SplitPreviousPane'],
  ['Ctrl+K Ctrl+Right', 'Window.SplitNextPane'],
  ['Ctrl+K Ctrl+Shift+Right', 'Window.MoveToNextPane'],
  ['Ctrl+K Ctrl+Space', 'Edit.SetAnchor', null],
  ['Ctrl+K Ctrl+U', 'Edit.Uppercase'],
  ['Ctrl+K Ctrl+V', 'Edit.PasteExtended'],
  ['Ctrl+Shift+V', 'Edit.Paste'],
];

const NOTEPAD_PLUS_PLUS = withControl([
  ['F2', 'Edit.GoToNextBookmark'],
  ['F8', 'Window.SplitNextPane'],
  ['Ctrl+B', 'Edit.GoToMatchingBrace'],
  ['Ctrl+D', 'Edit.LineDuplicate'],
  ['Ctrl+J', 'Edit.JoinLines'],
  ['Ctrl+L', 'Edit.LineCut'],
  ['Ctrl+Shift+L', 'Edit.LineDelete'],
  ['Ctrl+Shift+X', 'Edit.LineCopy'],
  ['Ctrl+T', 'Edit.LineTranspose'],
  ['Ctrl+Q', 'Edit.ToggleComment'],
  ['Ctrl+Shift+Q', 'Edit.ToggleBlockComment'],
  ['Ctrl+K', 'Edit.SelectionComment'],
  ['Ctrl+Shift+K', 'Edit.SelectionUncomment'],
  ['Ctrl+R', 'File.Reload'],
  ['Ctrl+P', 'File.Print', null],
  ['Ctrl+Enter', 'Edit.AutoComplete'],
  ['Ctrl+Shift+S', 'File.SaveAll'],
  ['Ctrl+Alt+S', 'File.SaveAs'],
  ['Ctrl+Shift+W', 'File.CloseAllDocuments'],
  ['Ctrl+Shift+Up', 'Edit.MoveLinesUp', null],
  ['Ctrl+Shift+Down', 'Edit.MoveLinesDown', null],
  ['Ctrl+Alt+Enter', 'Edit.LineAbove'],
  ['Ctrl+Shift+Alt+Enter', 'Edit.LineBelow'],
  ['Ctrl+Alt+I', 'Edit.FindIncrementalNext'],
  ['Ctrl+Alt+F', 'View.CollapseCurrentNode'],
  ['Ctrl+Shift+Alt+F', 'View.OpenCurrent'],
  ['Ctrl+[', 'Edit.ParagraphPrev'],
  ['Ctrl+]', 'Edit.ParagraphNext'],
  ['Ctrl+NumpadDivide', 'View.NormalSize'],
  ['Alt+U', 'Edit.Capitalize', null],
  ['Ctrl+Alt+U', 'Edit.Sentence'],
  ['Alt+0', 'View.CollapseAllNodes', null],
  ['Shift+Alt+0', 'View.OpenAll', null],
]);

const HIPPOEDIT = withControl([
  ['F2', 'Edit.GoToNextBookmark'],
  ['Ctrl+Shift+F2', 'Edit.ClearAllBookmarks'],
  ['Ctrl+D', 'Edit.LineDuplicate'],
  ['Ctrl+L', 'Edit.LineCut'],
  ['Ctrl+Shift+L', 'Edit.LineDelete'],
  ['Ctrl+Alt+J', 'Edit.JoinLines'],
  ['Ctrl+I', 'Edit.FindIncrementalNext'],
  ['Ctrl+Shift+I', 'Edit.FindIncrementalPrevious'],
  ['Ctrl+]', 'Edit.GoToMatchingBrace'],
  ['Ctrl+Shift+S', 'File.SaveAll'],
  ['Ctrl+Alt+S', 'File.SaveAs'],
  ['Ctrl+P', 'File.Print'],
  ['Alt+F8', 'Edit.FormatSelection'],
  ...digits((digit) => [`Ctrl+${digit}`, `Edit.GoBookmark${digit}`]),
]);

/** Each lists only where that editor differs from our defaults. */
export const PRESETS: Readonly<Record<PresetName, readonly Entry[]>> = {
  potamus: [],
  vscode: VS_CODE,
  sublime: SUBLIME,
  'notepad++': NOTEPAD_PLUS_PLUS,
  hippoedit: HIPPOEDIT,
};

export function presetBindings(name: PresetName, commands: Commands, isMac: boolean): PortableBinding[] {
  return PRESETS[name].flatMap(([key, command, mac]) =>
    isMac && mac === null ? [] : { key, command, mac: mac ?? undefined, when: commands.get(command)?.when },
  );
}
