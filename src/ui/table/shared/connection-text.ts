import { msg, str } from '@lit/localize';
import type { RoomView } from '../../../room/types.ts';

/** Why this device is not getting through and what to try, or null while nothing stands in the way. */
export function connectionTrouble({ connection, table }: RoomView): string | null {
  const { shared, online, signalling, nostr, relay, peers, blocked, forbidden, configError } = connection;
  if (!shared || relay === 'up') return null;
  if (forbidden) {
    return msg(
      'This browser does not let the game connect to friends. Open it in another, such as Chrome, Firefox or Safari.',
    );
  }
  if (blocked) {
    return msg(
      'This network blocks direct connections to a player. Try another Wi-Fi or mobile data, or turn off any VPN.',
    );
  }
  if (peers > 0 && !table.cutOff) return null;
  if (!online)
    return msg('This device is offline. Check Wi-Fi or mobile data. The game reconnects by itself.');
  if (configError)
    return msg(str`This site’s connection settings are faulty. Tell whoever runs it: ${configError}`);
  if (signalling === 'off' && nostr === 'off' && relay === 'off') {
    return msg('This site is set up only for games with bots. Ask whoever runs it to add a server.');
  }
  if ([signalling, nostr, relay].every((service) => service === 'down' || service === 'off')) {
    return signalling === 'off' && relay === 'off'
      ? msg(
          'The relays that introduce players are out of reach or busy, so friends cannot find you yet. Wait a few minutes, or try another network.',
        )
      : msg(
          'The server cannot be reached, so friends cannot find you. Check that it is running, or try another network.',
        );
  }
  return null;
}

/** One line on how this device is connected, or on what it is waiting for. */
export function connectionState(view: RoomView): string {
  const { shared, signalling, nostr, relay, peers, calling } = view.connection;
  if (!shared) return msg('This game is on this device only.');
  const trouble = connectionTrouble(view);
  if (trouble) return trouble;
  // Nostr relays keep nothing, so two pages meet only while both are open.
  if (nostr === 'up' && relay !== 'up' && peers === 0) {
    if (calling) return msg('Found a player. Connecting…');
    return view.table.unreached
      ? msg(
          'Waiting for whoever invited you to come back to the game. Keep this page open, and you will join them.',
        )
      : msg(
          'Waiting for friends. You will meet as soon as you and they have the game open at the same time.',
        );
  }
  if (signalling === 'up' || nostr === 'up' || relay === 'up') return msg('Online: friends can join.');
  return peers > 0 ? msg('Playing on without the server. Nobody new can join for now.') : msg('Connecting…');
}
