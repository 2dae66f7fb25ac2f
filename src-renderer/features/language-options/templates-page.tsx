import { useComputed } from '@preact/signals';
import { useState } from 'preact/hooks';
import { fileNameOf, isInside } from '../../../src-shared/base/paths';
import { syntaxesOf } from '../../../src-shared/core/syntax/syntaxes';
import { templateEdit, userFileName } from '../../../src-shared/editing/schema/user-files/user-files';
import type { XmlEdit } from '../../../src-shared/editing/schema/user-files/xml-edits';
import type { Syntax } from '../../../src-shared/syntax/model';
import { standaloneColours } from '../../editor/colours/standalone-colours';
import { CodeField } from '../../widgets/code-field';
import { Tree } from '../../widgets/tree';
import { Field, ForLanguage, EntryButtons } from './fields';
import { schemaDraftOf, type PageProps } from './schema-draft';

interface Entry {
  readonly key: string;
  readonly descr: string;
  readonly body: string;
  /** Whether it belongs in the user's file for this language. */
  readonly isOwn: boolean;
}

function faultOf(entries: readonly Entry[], language: string): string | undefined {
  const keys = entries.filter(({ isOwn }) => isOwn).map(({ key }) => key);
  if (keys.includes('')) return `A template of ${language} has no key.`;
  const repeated = keys.find((key) => entries.filter((entry) => entry.key === key).length > 1);
  return repeated && `Two templates of ${language} have the key "${repeated}".`;
}

function Templates(props: PageProps & { syntax: Syntax }) {
  const { workbench, syntax } = props;
  const changes = schemaDraftOf(props);
  const userFolder = syntaxesOf(workbench).index.value?.userFolder ?? '';
  const stored = syntax.templates.map(({ key, descr, body, file }): Entry => {
    return { key, descr, body, isOwn: isInside(userFolder, file) && fileNameOf(file) === userFileName(syntax.id) };
  });
  const entries = changes.get<readonly Entry[]>(syntax.id, 'templates', stored);
  const colours = useComputed(() => standaloneColours(workbench, syntax.id)).value;
  const [chosen, setChosen] = useState(0);
  const index = Math.min(chosen, entries.length - 1);
  const entry = entries[index];

  const store = (next: readonly Entry[]): void => {
    const gone = stored.filter(({ key, isOwn }) => isOwn && !next.some((other) => other.key === key));
    const edits = [
      ...gone.map((one): XmlEdit => ({ path: templateEdit(one).path, remove: true })),
      ...next.filter(({ isOwn }) => isOwn).map(templateEdit),
    ];
    changes.set({ syntaxId: syntax.id, name: 'templates', value: next, edits, fault: faultOf(next, syntax.name) });
  };
  const set = (change: Partial<Entry>): void =>
    entry && store(entries.with(index, { ...entry, ...change, isOwn: true }));
  const add = (): void => {
    store([...entries, { key: '', descr: '', body: '%|%', isOwn: true }]);
    setChosen(entries.length);
  };

  return (
    <>
      <div class="list-and-form">
        <Tree
          label="Templates"
          emptyText="This language has no templates."
          rows={entries.map(({ key, descr }, at) => ({
            key: String(at),
            label: key || 'New template',
            description: descr,
          }))}
          selection={[String(index)]}
          onSelect={([row]) => setChosen(Number(row?.key))}
        />
        {entry && (
          <div role="group" aria-label="Template">
            <Field title="Key">
              {(id) => (
                <input
                  id={id}
                  type="text"
                  spellcheck={false}
                  value={entry.key}
                  onInput={(event) => set({ key: event.currentTarget.value })}
                />
              )}
            </Field>
            <Field title="Description">
              {(id) => (
                <input
                  id={id}
                  type="text"
                  value={entry.descr}
                  onInput={(event) => set({ descr: event.currentTarget.value })}
                />
              )}
            </Field>
            <CodeField
              key={index}
              label="Template text"
              lines={[8, 16]}
              extensions={colours}
              value={entry.body}
              onInput={(body) => set({ body })}
            />
            <p class="muted page-note">
              %|% is the caret and %SelectedText% the selection. Any other %Name% is a variable, or is asked for.
            </p>
          </div>
        )}
      </div>
      <EntryButtons
        onNew={add}
        onRemove={entry?.isOwn ? () => store(entries.toSpliced(index, 1)) : undefined}
        removeHint="Only your own templates can be removed"
      />
    </>
  );
}

export function TemplatesPage(props: PageProps) {
  return <ForLanguage {...props}>{(syntax) => <Templates key={syntax.id} {...props} syntax={syntax} />}</ForLanguage>;
}
