import { useState } from 'preact/hooks';
import { fileNameOf, isInside } from '../../../src-shared/base/paths';
import { syntaxesOf } from '../../../src-shared/core/syntax/syntaxes';
import { commandOf, toolsOf } from '../../../src-shared/editing/schema/tools/language-tools';
import { toolEdit, userFileName } from '../../../src-shared/editing/schema/user-files/user-files';
import type { XmlEdit } from '../../../src-shared/editing/schema/user-files/xml-edits';
import type { Syntax, Tool } from '../../../src-shared/syntax/model';
import { Tree } from '../../widgets/tree';
import { Choice, Field, ForLanguage, EntryButtons, type Choices } from './fields';
import { schemaDraftOf, type PageProps } from './schema-draft';

interface Entry extends Tool {
  /** `changed` ones are written to the user's file for this language, where `own` ones already are. */
  readonly state: 'given' | 'own' | 'changed';
}

const NEW_TOOL: Entry = {
  state: 'changed',
  file: '',
  line: 0,
  name: '',
  command: '',
  arguments: '%FileName%',
  initialDir: '',
  iconPath: '',
  save: true,
  captureOutput: false,
  contextMenu: false,
  terminal: true,
};
const ROLES: Choices = [
  ['', 'Its item in the Tools menu'],
  ['run', 'Run Current File'],
  ['build', 'Build'],
];
const OUTPUTS: Choices = [
  ['terminal', 'A terminal'],
  ['pane', 'The Output pane'],
  ['none', 'Nowhere'],
];

function faultOf(entries: readonly Entry[], language: string): string | undefined {
  const changed = entries.filter(({ state }) => state === 'changed');
  if (changed.some(({ name }) => !name.trim())) return `A tool of ${language} has no name.`;
  const empty = changed.find(({ command }) => !command.trim());
  if (empty) return `The tool "${empty.name}" of ${language} has no command.`;
  const repeated = changed.find((one) => entries.some((other) => other !== one && other.name === one.name));
  return repeated && `Two tools of ${language} have the name "${repeated.name}".`;
}

function ToolForm({ tool, set }: { tool: Tool; set(change: Partial<Tool>): void }) {
  const text = (title: string, key: 'name' | 'command' | 'arguments' | 'initialDir', placeholder?: string) => (
    <Field title={title}>
      {(id) => (
        <input
          id={id}
          type="text"
          spellcheck={false}
          placeholder={placeholder}
          value={tool[key]}
          onInput={(event) => set({ [key]: event.currentTarget.value })}
        />
      )}
    </Field>
  );
  const flag = (title: string, key: 'save' | 'shell' | 'contextMenu') => (
    <Field title={title}>
      {(id) => (
        <input
          id={id}
          type="checkbox"
          checked={Boolean(tool[key])}
          onChange={(event) => set({ [key]: event.currentTarget.checked })}
        />
      )}
    </Field>
  );
  return (
    <div role="group" aria-label="Tool">
      {text('Name', 'name')}
      {text('Command', 'command')}
      {text('Arguments', 'arguments')}
      {text('Folder', 'initialDir', tool.project ? `That of ${tool.project}` : 'The file’s')}
      <Field title="Started by">
        {(id) => (
          <Choice
            id={id}
            value={tool.role ?? ''}
            choices={ROLES}
            onChange={(role) => set({ role: role === 'run' || role === 'build' ? role : undefined })}
          />
        )}
      </Field>
      <Field title="Output goes to">
        {(id) => (
          <Choice
            id={id}
            value={tool.terminal ? 'terminal' : tool.captureOutput ? 'pane' : 'none'}
            choices={OUTPUTS}
            onChange={(where) => set({ terminal: where === 'terminal', captureOutput: where === 'pane' })}
          />
        )}
      </Field>
      {flag('Save first', 'save')}
      {flag('Through the shell, for && and |', 'shell')}
      {flag('In the context menu', 'contextMenu')}
    </div>
  );
}

function Tools(props: PageProps & { syntax: Syntax }) {
  const { workbench, syntax } = props;
  const changes = schemaDraftOf(props);
  const userFolder = syntaxesOf(workbench).index.value?.userFolder ?? '';
  const stored = toolsOf(syntax).map((tool): Entry => {
    const isOwn = isInside(userFolder, tool.file) && fileNameOf(tool.file) === userFileName(syntax.id);
    const command = commandOf(tool, workbench.startup.platform);
    return { ...tool, command, windowsCommand: undefined, state: isOwn ? 'own' : 'given' };
  });
  const entries = changes.get<readonly Entry[]>(syntax.id, 'tools', stored);
  const [chosen, setChosen] = useState(0);
  const index = Math.min(chosen, entries.length - 1);
  const entry = entries[index];

  const store = (next: readonly Entry[]): void => {
    const gone = stored.filter(({ name, state }) => state === 'own' && !next.some((other) => other.name === name));
    const edits = [
      ...gone.map((tool): XmlEdit => ({ path: toolEdit(tool).path, remove: true })),
      ...next.filter(({ state }) => state === 'changed').map(toolEdit),
    ];
    changes.set({ syntaxId: syntax.id, name: 'tools', value: next, edits, fault: faultOf(next, syntax.name) });
  };
  const add = (): void => {
    store([...entries, { ...NEW_TOOL }]);
    setChosen(entries.length);
  };

  return (
    <>
      <div class="list-and-form tool-list">
        <Tree
          label="Tools"
          emptyText="This language has no tools."
          rows={entries.map(({ name, command }, at) => ({
            key: String(at),
            label: name || 'New tool',
            description: command,
          }))}
          selection={[String(index)]}
          onSelect={([row]) => setChosen(Number(row?.key))}
        />
        {entry && (
          <ToolForm
            tool={entry}
            set={(change) => store(entries.with(index, { ...entry, ...change, state: 'changed' }))}
          />
        )}
      </div>
      <p class="muted page-note">
        %FileName% is the file, %FileDir% its folder and %ProjectDir% the project. Any other %Name% is a variable, or is
        asked for.
      </p>
      <EntryButtons
        onNew={add}
        onRemove={entry && entry.state !== 'given' ? () => store(entries.toSpliced(index, 1)) : undefined}
        removeHint="Removes a tool of your own, or your changes to a bundled one"
      />
    </>
  );
}

export function ToolsPage(props: PageProps) {
  return <ForLanguage {...props}>{(syntax) => <Tools key={syntax.id} {...props} syntax={syntax} />}</ForLanguage>;
}
