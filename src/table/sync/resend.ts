// Yjs takes anyone's word for which updates exist, so a forged update can hide a true one from a device for good.
// Moves that a player goes on lacking are therefore copied, under a client id and keys that nobody has forged.
import { divergence } from '../log/move-tree.ts';
import type { RecordLog } from '../log/record-log.ts';
import { othersPresent, type TableSnapshot } from '../players/snapshot.ts';
import type { TableEnv } from '../ports.ts';

const RESEND_AFTER_MS = 8000;
const MOVES_RESENT = 64;

export class Resender {
  /** For each player who is behind, the head at which they are stuck, and since when. */
  private readonly lagging = new Map<string, { readonly head: string | null; since: number }>();

  constructor(
    private readonly env: Pick<TableEnv, 'map' | 'random' | 'log'>,
    private readonly log: RecordLog,
  ) {}

  tick(snapshot: TableSnapshot): void {
    for (const person of othersPresent(snapshot)) this.check(snapshot, person);
  }

  private check({ head, now, presence }: TableSnapshot, person: string): void {
    const { map, random } = this.env;
    const theirHash = presence.headOf(person);
    const theirHead = this.log.tree.get(theirHash) ?? null;
    const lag = this.lagging.get(person);
    const isAhead = theirHash !== null && !theirHead;
    if (theirHead === head || isAhead) this.lagging.delete(person);
    else if (lag?.head !== theirHash) this.lagging.set(person, { head: theirHash, since: now });
    else if (now - lag.since > RESEND_AFTER_MS && map.doc) {
      lag.since = Infinity;
      const client = (map.doc.clientID = Math.floor(random() * 2 ** 32));
      const [missing] = divergence(head, theirHead);
      this.env.log(`resending ${missing.length} moves`);
      map.doc.transact(() => {
        for (const { move } of missing.slice(0, MOVES_RESENT)) {
          if (move) map.set(`${move.round}/copy-${client}/${move.hash}`, move.text);
        }
      });
    }
  }
}
