import { expect, test } from 'vitest';
import { adviceOn } from '../../src/ui/dialogs/connection-words.ts';

const nothing = {
  configError: null,
  webrtc: true,
  signalling: 'off',
  nostr: 'off',
  stun: 'off',
  turn: 'off',
  relay: 'off',
};

test.each([
  [{ signalling: 'works', relay: 'works' }, 'good', /any network/],
  [{ signalling: 'works', turn: 'works' }, 'good', /any network/],
  [{ webrtc: false, signalling: 'works', relay: 'works' }, 'good', /through the relay/],
  [{ signalling: 'works', stun: 'works' }, 'good', /Most friends/],
  [{ signalling: 'works', stun: 'fails' }, 'warning', /same Wi-Fi/],
  [{ nostr: 'works', stun: 'works' }, 'good', /Most friends/],
  [{ nostr: 'fails', stun: 'works' }, 'danger', /No Nostr relay/],
  [{}, 'warning', /bots only/],
  [{ webrtc: false, signalling: 'works' }, 'danger', /another browser/],
  [{ signalling: 'fails', relay: 'fails', turn: 'works' }, 'danger', /cannot be reached/],
  [{ configError: 'It is not JSON.' }, 'danger', /It is not JSON/],
])('%j is %s: %s', (results, tone, text) => {
  expect(adviceOn({ ...nothing, ...results })).toEqual({ tone, text: expect.stringMatching(text) });
});
