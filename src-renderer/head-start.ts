// The page imports this first, so that main and the colouring worker get busy while the rest of its code is evaluated.
import { Peer } from '../src-shared/protocol/peer';
import { windowService } from '../src-shared/protocol/window';
import { WorkerEngine } from './features/highlighting/worker-engine';
import { bridge } from './shell/bridge';

export const colouring = new WorkerEngine();
colouring.warmUp();

export const peer = new Peer(bridge);
export const pageStart = peer.client(windowService).start();
