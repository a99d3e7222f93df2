import { bytesToHex, randomBytes } from '@noble/hashes/utils.js';
import type { SteadyClock } from '../clock.ts';
import type { NetConfig } from '../config.ts';
import type { NetLog } from '../transport.ts';
import { RelayPool } from './relay-pool.ts';
import { RoomCipher } from './room-cipher.ts';

/** Many relays let anyone subscribe and only some publish, so each is sent one event, for a room that is made up. */
export function countWorkingRelays(
  { nostr, hostTime }: Pick<NetConfig, 'nostr' | 'hostTime'>,
  withinMs: number,
  clock: SteadyClock,
  log: NetLog,
): Promise<number> {
  return new Promise((resolve) => {
    const finish = (): void => {
      cancel();
      pool.close();
      resolve(pool.relays.filter(({ heardSince }) => heardSince !== null).length);
    };
    const finishIfKnown = (): void => {
      const isPending = pool.relays.some(
        ({ state, heardSince }) => state === 'connecting' || (state === 'ready' && heardSince === null),
      );
      if (!isPending) finish();
    };
    const cancel = clock.after(withinMs, finish);
    const cipher = Promise.resolve(new RoomCipher(bytesToHex(randomBytes(32)), randomBytes(32)));
    const worldTime = (): number => hostTime ?? Date.now();
    const onIntroduction = (): void => undefined;
    const pool = new RelayPool(nostr, {
      cipher,
      clock,
      log,
      worldTime,
      onIntroduction,
      onChange: finishIfKnown,
    });
    void cipher.then(() => {
      const publication = pool.seal({ from: 'check' });
      if (publication) pool.broadcast(publication);
      finishIfKnown();
    });
  });
}
