import type * as Y from 'yjs';
import { hashOf } from '../deal/bytes.ts';
import { Network } from '../net/network.ts';
import type { Table } from '../table/table.ts';
import { rehearse } from './workers/deal-client.ts';

/** Puts a table on the network. Servers are told a hash of the room's name, never the name. */
export function connectTable(room: string, doc: Y.Doc, table: Table, onChange: () => void): Network {
  const network = new Network({
    doc,
    topic: hashOf(`topic ${room}`),
    password: hashOf(`password ${room}`),
    onBeat: (beat, route) => table.hear(beat, route),
    onChange,
  });
  table.connect(network);
  if (table.view?.phase === 'lobby') rehearse();
  return network;
}
