import type * as Y from 'yjs';
import { hashOf } from '../deal/bytes.ts';
import { Network } from '../net/network.ts';
import type { Table } from '../table/table.ts';
import { logEvent } from './event-log.ts';
import { warmUp } from './workers/deal-client.ts';

/** Puts a table on the network. Servers are told only a hash of the room's name. This file is loaded on demand. */
export function connectTable(room: string, doc: Y.Doc, table: Table, onChange: () => void): Network {
  const network = new Network({
    doc,
    topic: hashOf(`topic ${room}`),
    password: hashOf(`password ${room}`),
    onBeat: (beat, route) => table.hear(beat, route),
    onChange,
    log: logEvent,
    company: () => {
      const people = table.view?.places.map(({ person }) => person) ?? [];
      return {
        isSomeoneMissing: people.some((person) => person?.link === 'away' || person?.link === 'connecting'),
        awaitsFriends: table.view?.phase === 'lobby' && people.includes(null),
      };
    },
  });
  table.connect(network);
  if (table.view?.phase === 'lobby') warmUp();
  return network;
}
