import type { Page } from '@playwright/test';
import type { Room, RoomView } from '../../../src/room/types.ts';

type Call = [intent: string, ...values: unknown[]];
type Staged = Room & { view: RoomView; calls: Call[]; refusing: boolean; listener?: () => void };
export type Table = Element & { room: Staged; updateComplete: Promise<unknown> };

/**
 * Shows a made-up view on the page's table, for states that are slow or rare to reach by playing.
 * The table's room is swapped for one that only notes what is asked of it.
 */
export async function show(page: Page, view: RoomView) {
  await page.locator('omi-table').evaluate(async (table: Table, view) => {
    if (!table.room?.calls) {
      const room = { name: 'staged', view, calls: [], refusing: false } as unknown as Staged;
      const intents = new Proxy(
        {},
        {
          get:
            (_, name: string) =>
            (...values: unknown[]) =>
              room.calls.push([name, ...values]) && !room.refusing,
        },
      );
      table.room = Object.assign(room, {
        intents,
        subscribe: (listener: () => void) => ((room.listener = listener), () => {}),
        invite: async () => `${location.origin}/?room=k7m2-x9qp-4hdw-c3tz`,
      });
    }
    // As in a real room, pass and play is where several people are on this device.
    const isOneDevice = view.table.places.filter(({ person }) => person?.link === 'self').length > 1;
    Object.assign(table.room, { view, passAndPlay: isOneDevice ? table.room.intents : null });
    table.room.listener?.();
    await table.updateComplete;
    await customElements.whenDefined('omi-table-sheet');
  }, view);
  // The parts for house rules are loaded on demand.
  const { phase, settings } = view.table;
  const { blindTrump, announcedKapothi, halfCourt, fullCourt, redeal } = settings.rules;
  const hasHouseRule = blindTrump || announcedKapothi || halfCourt || fullCourt || redeal;
  if (hasHouseRule && ['trump', 'play'].includes(phase))
    await page.locator('.extras').waitFor({ state: 'attached' });
}

/** The intents sent since this was last asked. */
export const calls = (page: Page) =>
  page.locator('omi-table').evaluate((table: Table) => table.room.calls.splice(0));

/** From now on the room turns down chat lines, as it does past the rate limit. */
export const refuseChat = (page: Page) =>
  page.locator('omi-table').evaluate((table: Table) => (table.room.refusing = true));
