import { setImmediate as readWaitingCalls } from 'node:timers/promises';
import { fileSearchEvents, fileSearchService, type FileMatches } from '../../../src-shared/protocol/file-search';
import { toJson } from '../../../src-shared/protocol/json';
import type { Peer } from '../../../src-shared/protocol/peer';
import { ripgrepPath } from '../../base/programs/ripgrep-path';
import { filesIn, NameIndex, pathOf } from './name-index';
import { searchFiles } from './search-files';

/** The first matches are sent soon. Drawing each later batch takes processor time from the search. */
const BATCH_MS = { first: 30, later: 500 };
/** Small enough for a window to take in within one frame. */
const BATCH_MATCHES = 2000;

/** The process that runs users' patterns and masks. */
export function serveSearchHost(main: Peer): void {
  const events = main.notifier(fileSearchEvents);
  const running = new Map<string, AbortController>();
  let names: { visit: string; index: Promise<NameIndex> } | undefined;
  let lastNameCall = 0;

  main.serve(fileSearchService, {
    prepare: () => void ripgrepPath(),
    async search(id, search) {
      const stopper = new AbortController();
      running.set(id, stopper);
      const batch: FileMatches[] = [];
      let size = 0;
      let delay = BATCH_MS.first;
      let timer: NodeJS.Timeout | undefined;
      const send = (): void => {
        clearTimeout(timer);
        if (batch.length > 0) events.found(id, toJson(batch.splice(0)));
        size = 0;
        delay = BATCH_MS.later;
      };
      try {
        return await searchFiles(search, stopper.signal, (file) => {
          if (batch.push(file) === 1) timer = setTimeout(send, delay);
          size += file.matches.length;
          if (size >= BATCH_MATCHES) send();
        });
      } finally {
        running.delete(id);
        send();
      }
    },
    stop: (id) => running.get(id)?.abort(),
    listFiles: async (scope) => (await filesIn(scope)).map(pathOf),
    async matchNames(scope, query, visit) {
      const call = ++lastNameCall;
      if (names?.visit !== visit) {
        names = { visit, index: filesIn(scope).then((files) => new NameIndex(files, scope.folders.length > 1)) };
      }
      const index = await names.index;
      await readWaitingCalls();
      // Nobody looks at the answer to a query that has been typed over.
      return call === lastNameCall ? index.match(query) : [];
    },
  });
}
