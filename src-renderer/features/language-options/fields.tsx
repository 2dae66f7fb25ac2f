import './language-options.css';
import type { ComponentChildren } from 'preact';
import { useId } from 'preact/hooks';
import { syntaxesOf } from '../../../src-shared/core/syntax/syntaxes';
import type { Syntax } from '../../../src-shared/syntax/model';
import { FontField } from '../../widgets/font-field';
import { schemaDraftOf, type PageProps } from './schema-draft';

/** A row like a setting's. `children` gets the id that the label points at. */
export function Field(props: { title: string; hint?: string; children: (id: string) => ComponentChildren }) {
  const id = useId();
  return (
    <div class="setting">
      <div class="setting-text">
        <label for={id}>{props.title}</label>
        {props.hint && <p class="muted">{props.hint}</p>}
      </div>
      {props.children(id)}
      <span class="setting-reset" />
    </div>
  );
}

export type Choices = readonly (readonly [value: string, title: string])[];

export function Choice(props: {
  id: string;
  value: string;
  choices: Choices;
  disabled?: boolean;
  onChange(value: string): void;
}) {
  return (
    <select id={props.id} disabled={props.disabled} onChange={(event) => props.onChange(event.currentTarget.value)}>
      {props.choices.map(([value, title]) => (
        <option key={value} value={value} selected={value === props.value}>
          {title}
        </option>
      ))}
    </select>
  );
}

/** The buttons under a list. Without `onRemove`, the chosen entry cannot be removed. */
export function EntryButtons(props: { onNew(): void; onRemove?: () => void; removeHint: string }) {
  return (
    <div class="button-row page-note">
      <button type="button" class="button" onClick={() => props.onNew()}>
        New
      </button>
      <button type="button" class="button" disabled={!props.onRemove} title={props.removeHint} onClick={props.onRemove}>
        Remove
      </button>
    </div>
  );
}

/** A page about one language, under the list that chooses it. */
export function ForLanguage(props: PageProps & { children: (syntax: Syntax) => ComponentChildren }) {
  const syntaxes = syntaxesOf(props.workbench);
  const { syntaxId } = schemaDraftOf(props);
  const choices = syntaxes.all.value
    .filter(({ id }) => syntaxes.hasSchema(id))
    .sort((a, b) => Number(b.abstract) - Number(a.abstract))
    .map(({ id, name, abstract }) => [id, abstract ? `${name} (shared)` : name] as const);
  const syntax = syntaxes.language(syntaxId.value)?.syntax;
  return (
    <>
      <Field title="Language">
        {(id) => (
          <Choice id={id} value={syntaxId.value} choices={choices} onChange={(next) => (syntaxId.value = next)} />
        )}
      </Field>
      {syntax && props.children(syntax)}
    </>
  );
}

interface SchemaFieldProps extends PageProps {
  readonly syntax: Syntax;
  readonly title: string;
  readonly hint?: string;
  readonly stored: string | number | boolean | undefined;
  /** Where the value is written. Without `attribute` it is the element's text. */
  readonly path: readonly string[];
  readonly attribute?: string;
  readonly fixedAttributes?: Readonly<Record<string, string>>;
  readonly choices?: Choices;
  readonly isFont?: boolean;
  /** How many of the field's units make one of the schema's. */
  readonly scale?: number;
  readonly range?: readonly [min: number, max: number];
  readonly faultOf?: (value: string) => string | undefined;
}

/** One value of a schema. An empty one goes back to what the schema or the settings say. */
export function SchemaField(props: SchemaFieldProps) {
  const { syntax, title, path, attribute, choices, range, scale } = props;
  const changes = schemaDraftOf(props);
  const stored = scale && props.stored ? Number((Number(props.stored) * scale).toFixed(2)) : props.stored;
  const value = changes.get(syntax.id, title, String(stored ?? ''));
  const set = (next: string): void => {
    const isOutOfRange = range && next !== '' && !(Number(next) >= range[0] && Number(next) <= range[1]);
    const fault = isOutOfRange ? `must be from ${range[0]} to ${range[1]}` : props.faultOf?.(next);
    const edit = attribute
      ? { path, attributes: { [attribute]: (next && scale ? String(Number(next) / scale) : next) || null } }
      : { path, attributes: props.fixedAttributes, text: next, remove: next === '' };
    changes.set({
      syntaxId: syntax.id,
      name: title,
      value: next,
      edits: [edit],
      fault: fault && `"${title}" of ${syntax.name} ${fault}.`,
    });
  };
  return (
    <Field title={title} hint={props.hint}>
      {(id) => {
        if (choices) return <Choice id={id} value={value} choices={[['', 'Default'], ...choices]} onChange={set} />;
        if (props.isFont) return <FontField id={id} value={value} onChange={set} />;
        const shared = { id, value, placeholder: 'Default', spellcheck: false };
        return range ? (
          <input
            {...shared}
            type="number"
            min={range[0]}
            max={range[1]}
            onInput={(event) => set(event.currentTarget.value)}
          />
        ) : (
          <input {...shared} type="text" class="schema-text" onInput={(event) => set(event.currentTarget.value)} />
        );
      }}
    </Field>
  );
}
