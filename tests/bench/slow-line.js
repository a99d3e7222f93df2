// Runs in a page before the app. All that the page is sent over WebSockets and data channels then comes through one
// line of 200 kbit/s. The browser's own throttling does not reach data channels.
/* global window, MessageEvent, RTCPeerConnection, WebSocket, performance, setTimeout */
const BYTES_PER_MS = 25;
let freeAt = 0;

function slowDown(target) {
  target.addEventListener('message', (event) => {
    if (!event.isTrusted) return;
    event.stopImmediatePropagation();
    const { data } = event;
    freeAt =
      Math.max(freeAt, performance.now()) + (data.byteLength ?? data.size ?? data.length) / BYTES_PER_MS;
    setTimeout(() => target.dispatchEvent(new MessageEvent('message', { data })), freeAt - performance.now());
  });
  return target;
}

window.WebSocket = class extends WebSocket {
  constructor(url) {
    super(window.hasNoRelay ? `${url}`.replace(/relay$/, 'nothing') : url);
    slowDown(this);
  }
};
window.RTCPeerConnection = class extends RTCPeerConnection {
  constructor(settings) {
    if (window.hasNoWebrtc) throw new Error('No WebRTC');
    super(settings);
    this.addEventListener('datachannel', ({ channel }) => slowDown(channel));
  }

  createDataChannel(...args) {
    return slowDown(super.createDataChannel(...args));
  }
};
