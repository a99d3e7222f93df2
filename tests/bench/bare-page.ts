// The baseline: the libraries that any game on this stack needs, and nothing else.
import { ed25519, ristretto255 } from '@noble/curves/ed25519.js';
import { IndexeddbPersistence } from 'y-indexeddb';
import { WebrtcProvider } from 'y-webrtc';
import * as Y from 'yjs';

const doc = new Y.Doc();
const map = doc.getMap('table');
const now = () => performance.timeOrigin + performance.now();
const signalling = new URLSearchParams(location.search).get('signal');
const provider =
  signalling &&
  new WebrtcProvider('bare', doc, { signaling: [signalling], peerOpts: { config: { iceServers: [] } } });
const arrivals = {};
map.observe(({ keysChanged }) => keysChanged.forEach((key) => (arrivals[key] ??= now())));

window.bare = {
  libraries: [ed25519, ristretto255],
  arrivals,
  peers: () => [...(provider.room?.webrtcConns.values() ?? [])].filter(({ connected }) => connected).length,
  write(key) {
    const at = now();
    map.set(key, 'AS');
    return at;
  },
};
new IndexeddbPersistence('bare', doc).whenSynced.then(() => (window.readyAt = performance.now()));
