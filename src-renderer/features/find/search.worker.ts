import { messageOf } from '../../../src-shared/base/errors';
import { scanChunk } from '../../../src-shared/editing/search/scan-chunk';
import type { ScanRequest } from '../../../src-shared/editing/search/scanner';
import type { WorkerReply } from './scan-worker';

const reply = (message: WorkerReply): void => postMessage(message);

addEventListener('message', ({ data }: MessageEvent<ScanRequest>) => {
  try {
    reply({ kind: 'done', result: scanChunk(data) });
  } catch (error) {
    reply({ kind: 'failed', reason: messageOf(error) });
  }
});
reply({ kind: 'started' });
