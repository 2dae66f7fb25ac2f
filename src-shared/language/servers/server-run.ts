import type { Signal } from '@preact/signals-core';
import type * as lsp from 'vscode-languageserver-protocol';
import { Disposables } from '../../base/disposable';
import { messageOf } from '../../base/errors';
import type { Json } from '../../base/json';
import { nameOf } from '../../base/paths';
import { within } from '../../base/time-limit';
import type { EditorCore } from '../../core/editor-core';
import type { FileWatcher, ServerProgram } from '../../protocol/language-servers';
import type { OutputChannel } from '../../ui-model/output';
import { workspaceEditsOf } from '../edits/workspace-edit';
import { providersOf } from '../providers';
import { pathOfUri, uriOfPath } from '../uris';
import { Capabilities } from './capabilities';
import { CLIENT_CAPABILITIES } from './client-capabilities';
import { Connection } from './connection';
import { DocumentSync, type Served } from './document-sync';
import { followMoves } from './follow-moves';
import type { Preset } from './presets';
import { serverCalls } from './server-calls';
import { ServerDiagnostics } from './server-diagnostics';
import { ServerEdits } from './server-edits';
import { SERVER_TIME_LIMIT } from './settings';
import { checked, type Shape } from './shapes';
import { transportOf } from './transport';

/** Broken answers and refused edits, after which the run is ended. */
const MAX_FAULTS = 3;
const SHUTDOWN_MS = 1000;
const ALL_CHANGES = 7;

export interface RunOwner {
  readonly core: EditorCore;
  readonly name: string;
  readonly program: ServerProgram;
  /** The project. Null for a server that is told of none. */
  readonly folder: string | null;
  readonly preset: Preset;
  readonly settings: Json;
  readonly initializationOptions: Json;
  readonly log: OutputChannel;
  /** What it says it is busy with. */
  readonly activity: Signal<string | null>;
}

/** The conversation with one process of a server, from its start to its end. */
export class ServerRun {
  readonly capabilities = new Capabilities();
  readonly sync: DocumentSync;
  readonly diagnostics = new ServerDiagnostics(this);
  readonly edits: ServerEdits;
  private readonly id = crypto.randomUUID();
  private readonly owned = new Disposables();
  private readonly transport;
  private readonly connection: Connection;
  private phase: 'starting' | 'running' | 'over' = 'starting';
  private faults = 0;
  private watched = '[]';

  constructor(
    readonly owner: RunOwner,
    /** Called at most once, and never after `stop`. The reason follows the server's name. */
    private readonly onFailure: (reason: string) => void,
  ) {
    const { core, preset } = owner;
    const limit = (): number => core.settings.get(SERVER_TIME_LIMIT);
    this.transport = transportOf(core);
    this.edits = new ServerEdits(core);
    this.connection = new Connection(
      {
        send: (message) => this.transport.tell.send(this.id, message),
        timeLimitMs: () => limit() * 1000,
        onHang: (method) => this.fail(`did not answer ${method} within ${limit()} s`),
        onBadCall: (method, error) => this.blame(`sent a broken ${method} (${messageOf(error)})`),
      },
      serverCalls(this),
    );
    this.sync = new DocumentSync({
      notify: (method, params) => this.connection.notify(method, params),
      syncKind: () => this.capabilities.sync.change ?? 0,
      disguise: (text) => (preset.falseBreaks ? text.replace(preset.falseBreaks, ' ') : text),
      onDidSend: () => this.diagnostics.pullSoon(),
    });
  }

  get workspaceFolders(): lsp.WorkspaceFolder[] | null {
    const { folder } = this.owner;
    return folder === null ? null : [{ uri: uriOfPath(folder), name: nameOf(folder) }];
  }

  /** True once it takes documents and questions. False if it failed or was stopped. */
  async start(): Promise<boolean> {
    const { core, program, folder, log } = this.owner;
    this.transport.listeners.set(this.id, {
      received: (message) => this.connection.receive(message),
      logged: (text) => log.write(text),
      ended: (reason) => this.fail(reason),
    });
    try {
      await this.initialize(await this.transport.ask.start(this.id, program, folder));
    } catch (error) {
      this.fail(`could not start (${messageOf(error)})`);
    }
    if (this.phase === 'over') return false;
    this.phase = 'running';
    this.owned.add(
      core.files.onDidSave((document) => {
        const { save } = this.capabilities.sync;
        if (save) this.sync.saved(document, save !== true && !!save.includeText);
      }),
    );
    this.owned.add(workspaceEditsOf(core).onDidChangeFiles(() => this.diagnostics.pullSoon()));
    this.owned.add(followMoves(this));
    this.followCapabilities();
    return true;
  }

  serve(documents: readonly Served[]): void {
    if (this.phase !== 'running') return;
    const kept = new Set(documents.map(({ uri }) => uri));
    for (const { uri } of this.sync.all) if (!kept.has(uri)) this.diagnostics.closed(uri);
    for (const { document } of documents) this.edits.opened(document);
    this.sync.serve(documents);
  }

  /** Sends the latest keys first. Null when the server has no answer. */
  async call<T>(method: string, params: unknown, shape: Shape, signal?: AbortSignal): Promise<T | null> {
    this.sync.flush();
    const answer = await this.connection.request(method, params, signal);
    try {
      return answer === null ? null : checked<T>(shape, answer);
    } catch (cause) {
      const reason = `sent a broken answer to ${method} (${messageOf(cause)})`;
      this.blame(reason);
      throw new Error(`${this.owner.name} ${reason}`, { cause });
    }
  }

  sendSettings(): void {
    this.connection.notify('workspace/didChangeConfiguration', { settings: this.owner.settings });
  }

  followCapabilities(): void {
    const { core, folder } = this.owner;
    if (this.phase !== 'running') return;
    providersOf(core).revision.value++;
    this.diagnostics.pullSoon();
    const watchers = this.fileWatchers();
    if (folder === null || JSON.stringify(watchers) === this.watched) return;
    this.watched = JSON.stringify(watchers);
    this.transport.tell.watch(this.id, folder, watchers);
  }

  /** For a fault that the conversation can survive. */
  blame(reason: string): void {
    const { core, name, log } = this.owner;
    if (this.phase === 'over') return;
    if (++this.faults === MAX_FAULTS) return this.fail(reason);
    log.writeLine(`${name} ${reason}.`, { level: 'warning' });
    core.interaction.status(`${name} ${reason}`, { severity: 'warning' });
  }

  /** The server gets a moment to end by itself. */
  async stop(): Promise<void> {
    if (this.phase === 'over') return;
    const wasRunning = this.phase === 'running';
    this.leaveEditor();
    this.connection.stopServing();
    if (wasRunning) {
      const exited = new Promise((ended) => {
        const received = (message: string): void => this.connection.receive(message);
        this.transport.listeners.set(this.id, { received, ended, logged: () => undefined });
      });
      const sayExit = (): void => this.connection.notify('exit');
      this.connection.request('shutdown').then(sayExit, sayExit);
      await within(SHUTDOWN_MS, exited, null);
    }
    this.endProcess();
  }

  private async initialize(processId: number): Promise<void> {
    const { core, folder, initializationOptions, preset } = this.owner;
    const params: lsp.InitializeParams = {
      processId,
      clientInfo: { name: 'Potamus', version: core.startup.version },
      rootPath: folder,
      rootUri: folder === null ? null : uriOfPath(folder),
      workspaceFolders: this.workspaceFolders,
      capabilities: CLIENT_CAPABILITIES,
      initializationOptions,
    };
    const answer = await this.connection.request('initialize', params);
    const { capabilities } = checked<{ capabilities: Json }>('initialize', answer);
    const { positionEncoding = 'utf-16' } = capabilities;
    if (positionEncoding !== null && positionEncoding !== 'utf-16') throw new Error('it does not count in UTF-16');
    this.capabilities.declare(capabilities);
    this.connection.notify('initialized', {});
    this.sendSettings();
    if (preset.firstCommand) await this.connection.request('workspace/executeCommand', preset.firstCommand);
  }

  private fileWatchers(): FileWatcher[] {
    return this.capabilities
      .of('workspace/didChangeWatchedFiles')
      .flatMap(({ watchers = [] }) => watchers)
      .map(({ globPattern, kind: kinds = ALL_CHANGES }) => {
        if (typeof globPattern === 'string') return { glob: globPattern, base: null, kinds };
        const { baseUri, pattern } = globPattern;
        return { glob: pattern, base: pathOfUri(typeof baseUri === 'string' ? baseUri : baseUri.uri), kinds };
      });
  }

  private fail(reason: string): void {
    if (this.phase === 'over') return;
    this.leaveEditor();
    this.endProcess(`${this.owner.name} ${reason}`);
    this.onFailure(reason);
  }

  private leaveEditor(): void {
    this.phase = 'over';
    this.owned.dispose();
    this.sync.dispose();
    this.diagnostics.dispose();
    this.owner.activity.value = null;
    providersOf(this.owner.core).revision.value++;
  }

  private endProcess(reason?: string): void {
    this.connection.close(reason);
    this.transport.listeners.delete(this.id);
    this.transport.tell.stop(this.id);
  }
}
