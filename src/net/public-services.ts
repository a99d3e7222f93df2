// Other people's servers, for a site that names none of its own. WEBRTC_SETUP.md says how they were chosen.

/** Free and long-lived, under five different domains. Two pages meet if any one of them works for both. */
export const PUBLIC_NOSTR_RELAYS: readonly string[] = [
  'wss://nos.lol/',
  'wss://relay.primal.net/',
  'wss://offchain.pub/',
  'wss://nostr.oxtr.dev/',
  'wss://nostr-pub.wellorder.net/',
];

export const PUBLIC_STUN_SERVERS: readonly string[] = [
  'stun:stun.l.google.com:19302',
  'stun:stun.cloudflare.com:3478',
];
