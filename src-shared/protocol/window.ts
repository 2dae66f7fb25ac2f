import * as v from 'valibot';
import { checkedService, trustedService } from './service';
import type { Startup } from './startup';
import type { FirstSyntaxes } from './syntaxes';

const targetSchema = v.object({ path: v.string(), line: v.optional(v.number()), column: v.optional(v.number()) });

export const openRequestSchema = v.object({
  files: v.optional(v.array(targetSchema), []),
  folders: v.optional(v.array(v.string()), []),
  /** Trusts `folders`. */
  trust: v.optional(v.boolean()),
  /** `potamus://` and `hbuilderx://` links. */
  links: v.optional(v.array(v.string()), []),
  diff: v.optional(v.tuple([v.string(), v.string()])),
  /** A temporary file holding what was piped in. */
  stdinFile: v.optional(v.string()),
  syntaxId: v.optional(v.string()),
  encoding: v.optional(v.string()),
  /** The folder of an extension under development, which only this window loads. */
  developExtension: v.optional(v.string()),
});

/** What a command line, a drop or another window asks a window to open. All paths are absolute. */
export type OpenRequest = v.InferOutput<typeof openRequestSchema>;

export type FileTarget = v.InferOutput<typeof targetSchema>;

export function openRequest(parts: Partial<OpenRequest>): OpenRequest {
  return { files: [], folders: [], links: [], ...parts };
}

export interface NativeMenuItem {
  readonly label?: string;
  /** Sent back when the item is chosen. An item with neither this nor a submenu is a separator. */
  readonly token?: number;
  readonly shortcut?: string;
  readonly enabled?: boolean;
  readonly checked?: boolean;
  readonly submenu?: readonly NativeMenuItem[];
}

const nativeMenuSchema: v.GenericSchema<unknown, readonly NativeMenuItem[]> = v.array(
  v.object({
    label: v.optional(v.string()),
    token: v.optional(v.number()),
    shortcut: v.optional(v.string()),
    enabled: v.optional(v.boolean()),
    checked: v.optional(v.boolean()),
    submenu: v.optional(v.lazy(() => nativeMenuSchema)),
  }),
);

export type WindowAction = 'close' | 'quit' | 'minimize' | 'maximize' | 'full-screen' | 'developer-tools';

/** One answer, so that no news of a change can arrive between its parts and be missed. */
export interface PageStart {
  readonly startup: Startup;
  readonly syntaxes: FirstSyntaxes;
  /** The files that the window will be asked for as soon as it is ready. */
  readonly awaitedFiles: readonly FileTarget[];
}

export interface WindowApi {
  start(): PageStart;
  /** The window has restored its tabs and takes requests. */
  ready(): void;
  perform(action: WindowAction): void;
  openWindow(request: OpenRequest): void;
  /** Sorts dropped paths into files and folders. */
  classify(paths: string[]): OpenRequest;
  /** Mirrors the menu bar on macOS. */
  setNativeMenu(items: readonly NativeMenuItem[]): void;
}

export const windowService = checkedService<WindowApi>('window', {
  start: [],
  ready: [],
  perform: [v.picklist(['close', 'quit', 'minimize', 'maximize', 'full-screen', 'developer-tools'])],
  openWindow: [openRequestSchema],
  classify: [v.array(v.string())],
  setNativeMenu: [nativeMenuSchema],
});

/** On `quit` the window comes back with its tabs at the next start; on `close` it is gone for good. */
export type CloseReason = 'quit' | 'close';

export interface WindowEvents {
  /** With `wait`, it settles once the files are closed again. False if something could not be opened. */
  open(request: OpenRequest, wait: boolean): boolean;
  /** False keeps the window open. Without `byUser`, a signal is ending the editor. */
  mayClose(reason: CloseReason, byUser: boolean): boolean;
  /** The last chance to store something. */
  willClose(reason: CloseReason): void;
  nativeMenuChosen(token: number): void;
}

export const windowEvents = trustedService<WindowEvents>('window-events');
