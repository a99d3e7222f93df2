// Keeps a page that has no config.json away from the public services that it is built to use.
import type { BrowserContext } from '@playwright/test';
import type { TestRelay } from './relay.ts';

/** Runs in the page. `window.asked` keeps the addresses that the page meant to use. */
function redirect(relayUrls: string[]) {
  const asked = { relays: [], stun: [] };
  Object.assign(window, { asked });
  window.WebSocket = new Proxy(WebSocket, {
    construct(Real, [url]) {
      if (!url.startsWith('wss:')) return new Real(url);
      if (!asked.relays.includes(url)) asked.relays.push(url);
      return new Real(relayUrls[asked.relays.indexOf(url) % relayUrls.length]);
    },
  });
  window.RTCPeerConnection &&= new Proxy(RTCPeerConnection, {
    construct(Real, [config]) {
      asked.stun = [...new Set([...asked.stun, ...(config?.iceServers ?? []).flatMap(({ urls }) => urls)])];
      return new Real({ ...config, iceServers: [] });
    },
  });
}

/** The built-in relay addresses are answered by these relays, in turn, and no STUN server is asked. */
export async function answerLocally(context: BrowserContext, relays: readonly TestRelay[]): Promise<void> {
  await context.addInitScript(
    redirect,
    relays.map(({ url }) => url),
  );
}
