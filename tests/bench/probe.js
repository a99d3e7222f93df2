// Runs in each measured page before the app. It notes when things happen, and plays, so that the driver's
// own round trips are in no figure.
/* global window, Element, RTCDataChannel, WebSocket, indexedDB, localStorage, MutationObserver, PerformanceObserver, performance, setTimeout, setInterval */
const now = () => performance.timeOrigin + performance.now();
const roots = new Set();
const find = (selector, matches = () => true) => {
  for (const root of roots) {
    if (!root.host.isConnected) roots.delete(root);
    else for (const node of root.querySelectorAll(selector)) if (matches(node)) return node;
  }
};
const HAND = '[data-zone="hand"] [data-card]';

const probe = (window.probe = {
  /** When this page clicked a card, and when it showed one, by the round's plays with that card. */
  clicked: {},
  shown: {},
  cardsAt: null,
  /** When this page first had a seat, by the number of people present. */
  seatedAt: {},
  /** When this page first showed each round, and the values that a progress bar has had. */
  roundAt: {},
  progressShown: new Set(),
  /** Payloads sent over data channels and WebSockets. */
  sent: { bytes: 0, messages: 0 },
  longTasks: [],
  /** How long to think before each move; null to leave the page alone. */
  thinkMs: null,
  /** Results are left only while this many more rounds, or matches, are wanted. */
  rounds: 0,
  matches: 0,
  state: () => ({ ...table?.dataset }),
  button: (name) => find('button', (node) => node.textContent.trim() === name),
  press(name) {
    const at = now();
    probe.cardsAt = null;
    probe.button(name).click();
    return at;
  },
});

/** The rows of the room's database, and its entries in localStorage. */
probe.storedBytes = async () => {
  const result = (request) => new Promise((done) => (request.onsuccess = () => done(request.result)));
  const { name } = (await indexedDB.databases()).find(({ name }) => name.startsWith('omi:document:'));
  const db = await result(indexedDB.open(name));
  const rows = (store) => result(db.transaction(store).objectStore(store).getAll());
  const [updates, kept] = [await rows('updates'), await rows('custom')];
  db.close();
  const local = Object.entries(localStorage).filter(([key]) => key.endsWith(name.split(':').at(-1)));
  return updates.reduce((sum, { length }) => sum + length, JSON.stringify([kept, local]).length);
};

let table;
const observer = new MutationObserver(() => {
  if (!table?.isConnected) table = find('omi-table');
  if (probe.wantsBots && probe.button('Play with bots')) {
    probe.wantsBots = false;
    probe.press('Play with bots');
  }
  const bar = probe.watchesProgress && find('progress');
  if (bar) probe.progressShown.add(bar.value);
  if (!table) return;
  if (/trump|play/.test(table.dataset.phase)) probe.roundAt[table.dataset.round] ??= now();
  if (/\d/.test(table.dataset.seat)) probe.seatedAt[table.dataset.people] ??= now();
  probe.shown[table.dataset.plays] ??= now();
  if (!probe.cardsAt && /trump|play/.test(table.dataset.phase) && find(HAND)) probe.cardsAt = now();
});
const { attachShadow } = Element.prototype;
Element.prototype.attachShadow = function (options) {
  const root = attachShadow.call(this, options);
  // The cards' own roots are many, and hold nothing that is looked for.
  if (this.localName === 'omi-card') return root;
  roots.add(root);
  observer.observe(root, {
    childList: true,
    subtree: true,
    attributeFilter: ['data-plays', 'data-phase', 'data-seat', 'data-people', 'value'],
  });
  return root;
};
for (const { prototype } of [RTCDataChannel, WebSocket]) {
  const { send } = prototype;
  prototype.send = function (data) {
    probe.sent.bytes += data.byteLength ?? data.length;
    probe.sent.messages++;
    return send.call(this, data);
  };
}
new PerformanceObserver((list) =>
  probe.longTasks.push(...list.getEntries().map(({ duration }) => duration)),
).observe({ type: 'longtask' });

function move({ phase, plays, seat }) {
  if (phase === 'trump') return find('[data-call="S"]')?.click();
  const card = find(`${HAND}:not([aria-disabled="true"])`);
  if (!card) return;
  probe.clicked[`${plays} ${seat}:${card.dataset.card}`.trim()] = now();
  card.click();
}

let handled;
setInterval(() => {
  const state = probe.state();
  const { phase, seat, turn, round, plays } = state;
  const moment = `${phase} ${round} ${plays}`;
  if (probe.thinkMs === null || moment === handled) return;
  if (turn === seat && /trump|play/.test(phase)) setTimeout(move, probe.thinkMs, state);
  else if (phase === 'result' || phase === 'over') {
    const button = probe.button(phase === 'over' ? 'Rematch' : 'Next round');
    if (!button) return;
    if (phase === 'over') probe.finished = (probe.finished ?? 0) + 1;
    if (probe.rounds-- > 1 || (probe.finished ?? 0) < probe.matches) button.click();
    else probe.thinkMs = null;
  } else return;
  handled = moment;
}, 20);
