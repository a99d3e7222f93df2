import { hashOf } from '../deal/bytes.ts';
import { steadyClock } from '../net/clock.ts';
import { Network } from '../net/network.ts';
import type { SeatInfo, TableView } from '../table/api/view.ts';
import { companyOver } from '../table/company.ts';
import type { Table } from '../table/table.ts';
import { checkAhead } from './check-ahead.ts';
import { logEvent } from './event-log.ts';
import { keepShort } from './keep-short.ts';
import { looksGenerated } from './room-name.ts';
import type { SlotStorage } from './stored/slot-storage.ts';
import { warmUp } from './workers/deal-client.ts';

/** Whether someone who belongs at this table is not heard: a seated player, or whoever invited a lone visitor. */
function isSomeoneMissing(view: TableView | null): boolean {
  if (!view) return false;
  const isUnheard = ({ person }: SeatInfo): boolean =>
    person?.link === 'away' || person?.link === 'connecting';
  return view.unreached || view.places.some(isUnheard);
}

/** Whether every seat has a person in it, and they and any watchers are all connected directly. */
function isComplete(view: TableView | null): boolean {
  if (!view) return false;
  const people = [...view.places.map(({ person }) => person), ...view.watchers];
  return people.every((person) => person?.link === 'self' || person?.link === 'direct');
}

/** Puts a table on the network. Servers are told only a hash of the room's name. This file is loaded on demand. */
export function connectTable(
  name: string,
  storage: SlotStorage,
  table: Table,
  onChange: () => void,
): Network {
  const { doc, slot } = storage;
  const id = slot.room;
  keepShort(name, table, storage);
  checkAhead(id, doc.getMap('table'), table.log);
  const network = new Network({
    doc,
    topic: hashOf(`topic ${id}`),
    password: hashOf(`password ${id}`),
    onBeat: (beat, route) => table.hear(beat, route),
    onChange,
    clock: steadyClock(),
    log: logEvent,
    isSomeoneMissing: () => isSomeoneMissing(table.view),
    isComplete: () => isComplete(table.view),
    awaitsInviter: () => table.view?.unreached === true && looksGenerated(name),
  });
  table.connect(companyOver(network));
  if (table.view?.phase === 'lobby') warmUp();
  return network;
}
