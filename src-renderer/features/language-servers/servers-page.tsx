import './language-servers.css';
import { useEffect, useMemo, useRef, useState } from 'preact/hooks';
import { messageOf } from '../../../src-shared/base/errors';
import { isJsonObject, type Json } from '../../../src-shared/base/json';
import { syntaxesOf } from '../../../src-shared/core/syntax/syntaxes';
import { choicesFor } from '../../../src-shared/language/servers/choices';
import { languageServersOf } from '../../../src-shared/language/servers/language-servers';
import { SERVER_CHOICES } from '../../../src-shared/language/servers/settings';
import type { ServerSpec } from '../../../src-shared/syntax/model';
import type { OutputChannel } from '../../../src-shared/ui-model/output';
import type { OptionsDraft } from '../../shell/options/options';
import type { Workbench } from '../../shell/workbench';
import { describeAbsence, describeServer } from './describe-state';

const SHOWN_LOG_CHARS = 8000;

interface PageProps {
  readonly workbench: Workbench;
  readonly draft: OptionsDraft;
}

interface Named {
  readonly spec: ServerSpec;
  readonly languages: string[];
}

function namedServers(workbench: Workbench): Named[] {
  const byName = new Map<string, Named>();
  for (const { name, servers = [] } of syntaxesOf(workbench).all.value) {
    for (const spec of servers) {
      byName.set(spec.name, { spec, languages: [...(byName.get(spec.name)?.languages ?? []), name] });
    }
  }
  return [...byName.values()].sort((a, b) => a.spec.name.localeCompare(b.spec.name));
}

function stateOf(workbench: Workbench, spec: ServerSpec): { brief: string; full: string } {
  const servers = languageServersOf(workbench);
  const running = servers.named(spec.name).map(describeServer);
  const [first] = running;
  if (first) return { brief: first.brief || 'running', full: running.map(({ full }) => full).join(' ') };
  if (!servers.isEnabled(spec.name)) return describeAbsence(spec, { kind: 'off' });
  if (servers.installing.value.includes(spec.npm ?? '')) return describeAbsence(spec, { kind: 'installing' });
  const file = servers.locate(spec);
  if (file === undefined) return { brief: '', full: '' };
  if (file === null) return describeAbsence(spec, { kind: 'missing' });
  const needs = workbench.documents.all.value.flatMap((document) => servers.needsOf(document));
  const need = needs.find((one) => one.spec.name === spec.name);
  if (need && need.kind !== 'wanted') return describeAbsence(spec, need);
  const found = spec.command || servers.choicesOf(spec.name).command ? `Found at ${file}.` : 'Built in.';
  return { brief: 'ready', full: `${found} It starts at the first file that needs it.` };
}

function Log({ channel }: { channel: OutputChannel }) {
  const [, redraw] = useState(0);
  const element = useRef<HTMLPreElement>(null);
  useEffect(() => {
    const listener = channel.onDidWrite(() => redraw((count) => count + 1));
    return () => listener.dispose();
  }, [channel]);
  useEffect(() => void element.current?.scrollTo(0, element.current.scrollHeight));
  const text = channel.chunks.slice(-200).map((chunk) => chunk.text);
  return (
    <pre ref={element} role="log" aria-label={`Log of ${channel.name}`} tabIndex={0}>
      {text.join('').slice(-SHOWN_LOG_CHARS)}
    </pre>
  );
}

function parseObject(text: string): Json | null {
  try {
    const value: unknown = JSON.parse(text.trim() || '{}');
    return isJsonObject(value) ? value : null;
  } catch {
    return null;
  }
}

interface FormProps extends PageProps, Named {
  /** By server, the settings as typed, which may not be JSON yet. */
  readonly typed: Map<string, string>;
}

function ServerForm({ workbench, draft, spec, languages, typed }: FormProps) {
  const servers = languageServersOf(workbench);
  const [fault, setFault] = useState('');
  const { name } = spec;
  const all = draft.get(SERVER_CHOICES);
  const { enabled, command, settings } = choicesFor(all, name);
  const change = (changes: Json): void =>
    draft.set(SERVER_CHOICES, { ...all, [name]: { ...(isJsonObject(all[name]) ? all[name] : {}), ...changes } });
  const install = (): void => {
    setFault('');
    servers.install(spec).catch((error: unknown) => setFault(messageOf(error)));
  };
  const running = servers.named(name);
  const log = workbench.output.channels.value.find((channel) => channel.name === name);
  const stored = Object.keys(settings).length > 0 ? JSON.stringify(settings, null, 2) : '';
  return (
    <section class="server-form" aria-label={name}>
      <label class="server-switch">
        <input
          type="checkbox"
          checked={enabled}
          onChange={(event) => change({ enabled: event.currentTarget.checked })}
        />
        Use this server for {languages.join(', ')}
      </label>
      <p class="muted" role="status">
        {stateOf(workbench, spec).full}
      </p>
      {fault && <p class="fault">{fault}</p>}
      <div class="button-row">
        <button
          type="button"
          class="button"
          disabled={running.length === 0}
          onClick={() => running.forEach((server) => server.restart())}
        >
          Restart
        </button>
        {spec.npm && (
          <button type="button" class="button" disabled={servers.installing.value.includes(spec.npm)} onClick={install}>
            {servers.locate(spec) ? 'Update from npm' : 'Install from npm'}
          </button>
        )}
      </div>
      <label>
        Command
        <input
          type="text"
          spellcheck={false}
          value={command}
          placeholder={spec.command ?? 'Built in'}
          onInput={(event) => change({ command: event.currentTarget.value || undefined })}
        />
      </label>
      <label>
        Settings, as JSON
        <textarea
          rows={4}
          spellcheck={false}
          placeholder="{}"
          value={typed.get(name) ?? stored}
          onInput={({ currentTarget: { value } }) => {
            typed.set(name, value);
            change({ settings: parseObject(value) ?? settings });
          }}
        />
      </label>
      {log && <Log channel={log} />}
    </section>
  );
}

export function ServersPage({ workbench, draft }: PageProps) {
  const servers = languageServersOf(workbench);
  const [chosen, choose] = useState(() => {
    const document = workbench.documents.active.peek();
    return document ? servers.needsOf(document)[0]?.spec.name : undefined;
  });
  const typed = useMemo(() => new Map<string, string>(), []);
  useEffect(() => {
    void servers.lookAgain();
    const check = draft.appliers.add(() => {
      const [name] = [...typed].find(([, text]) => !parseObject(text)) ?? [];
      if (name) throw new Error(`The settings of ${name} are not a JSON object.`);
    });
    return () => check.dispose();
  }, []);
  const all = namedServers(workbench);
  const shown = all.find(({ spec }) => spec.name === chosen) ?? all[0];
  return (
    <div class="servers-page">
      <select size={12} aria-label="Servers" onChange={(event) => choose(event.currentTarget.value)}>
        {all.map(({ spec }) => {
          const { brief } = stateOf(workbench, spec);
          return (
            <option key={spec.name} value={spec.name} selected={spec.name === shown?.spec.name} data-state={brief}>
              {spec.name}
              {brief && brief !== 'not installed' && ` (${brief})`}
            </option>
          );
        })}
      </select>
      {shown && <ServerForm key={shown.spec.name} workbench={workbench} draft={draft} typed={typed} {...shown} />}
    </div>
  );
}
