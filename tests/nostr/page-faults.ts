// Faults of a player's device or network. Each function runs in the page, before the app.

/** Lets a test cut every socket and channel that the page has, with no event, as a change of network does. */
export function changeableNetwork() {
  const [used, dead] = [new Set(), new Set()];
  window.changeNetwork = () => used.forEach((each) => dead.add(each));
  for (const { prototype } of [RTCDataChannel, WebSocket]) {
    const { send } = prototype;
    prototype.send = function (data) {
      used.add(this);
      if (!dead.has(this)) send.call(this, data);
    };
    const { set } = Object.getOwnPropertyDescriptor(prototype, 'onmessage');
    Object.defineProperty(prototype, 'onmessage', {
      set(handler) {
        set.call(this, handler && ((event) => dead.has(this) || handler(event)));
      },
    });
  }
  window.channelsUsed = () => [...used].filter((each) => each instanceof RTCDataChannel).length;
}

/** Only the first call that the page answers can go through. */
export function reachOnlyOne() {
  let first;
  const { setRemoteDescription, addIceCandidate } = RTCPeerConnection.prototype;
  const isAllowed = (peer) => (first ??= peer) === peer;
  RTCPeerConnection.prototype.setRemoteDescription = function (description) {
    return isAllowed(this) ? setRemoteDescription.call(this, description) : new Promise(() => undefined);
  };
  RTCPeerConnection.prototype.addIceCandidate = function (candidate) {
    return isAllowed(this) ? addIceCandidate.call(this, candidate) : Promise.resolve();
  };
}

export function shiftDate(minutes: number) {
  const { now } = Date;
  Date.now = () => now() + minutes * 60_000;
}

/** Lets signals through, but leaves the page no address to offer, as a strict firewall does. */
export function firewall() {
  window.RTCPeerConnection = new Proxy(RTCPeerConnection, {
    construct: (Real, [config]) => new Real({ ...config, iceTransportPolicy: 'relay' }),
  });
}
