import { disposable } from '../../src-shared/base/disposable';
import {
  fileSearchEvents,
  fileSearchService,
  type FileSearchApi,
  type SearchSummary,
} from '../../src-shared/protocol/file-search';
import { ConnectionClosed } from '../../src-shared/protocol/peer';
import type { Client } from '../../src-shared/protocol/service';
import { OnDemandHost } from '../base/on-demand-host';
import type { Session } from '../session';

const IDLE_MS = 60_000;
/** A search that has not stopped by then is stuck in its pattern. */
const STOP_LIMIT_MS = 500;

function use<T>(host: OnDemandHost, call: (remote: Client<FileSearchApi>) => Promise<T>): Promise<T> {
  return host.use((peer) => call(peer.client(fileSearchService)));
}

export function serveFileSearch(session: Session): void {
  const newHost = (): OnDemandHost =>
    new OnDemandHost(
      () => session.app.startHost('file-search'),
      IDLE_MS,
      (peer) => peer.forward(fileSearchEvents, session.front),
    );
  const forNames = newHost();
  // Each search has a process to itself, so that ending one harms no other.
  const pool: OnDemandHost[] = [];
  const searches = new Map<string, { host: OnDemandHost; deadline?: NodeJS.Timeout }>();
  const freeHost = (): OnDemandHost => {
    const host = pool.find(({ isBusy }) => !isBusy) ?? newHost();
    if (!pool.includes(host)) pool.push(host);
    return host;
  };

  session.front.serve(fileSearchService, {
    // Not awaited, so that the process counts as free for a search that comes while it starts.
    prepare: () => freeHost().use((peer) => Promise.resolve(peer.notifier(fileSearchService).prepare())),
    async search(id, search): Promise<SearchSummary> {
      const host = freeHost();
      searches.set(id, { host });
      try {
        return await use(host, (remote) => remote.search(id, search));
      } catch (cause) {
        if (!(cause instanceof ConnectionClosed)) throw cause;
        if (searches.get(id)?.deadline) return { end: 'stopped', faults: [] };
        throw new Error('The search process ended unexpectedly', { cause });
      } finally {
        clearTimeout(searches.get(id)?.deadline);
        searches.delete(id);
      }
    },
    stop(id) {
      const search = searches.get(id);
      if (!search) return;
      search.host.peer?.notifier(fileSearchService).stop(id);
      search.deadline ??= setTimeout(() => search.host.end(), STOP_LIMIT_MS);
    },
    listFiles: (scope) => use(freeHost(), (remote) => remote.listFiles(scope)),
    matchNames: (scope, query, visit) => use(forNames, (remote) => remote.matchNames(scope, query, visit)),
  });
  session.owned.add(disposable(() => [forNames, ...pool].forEach((host) => host.end())));
}
