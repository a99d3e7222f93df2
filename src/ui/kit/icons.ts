import { html, type TemplateResult } from 'lit';

const RING = 'M12 3a9 9 0 1 0 .01 0';

/** SVG paths on a 24 by 24 grid, to be stroked and not filled. */
const PATHS = {
  home: 'M3 11l9-8 9 8M5 10v10h5v-6h4v6h5V10',
  menu: 'M4 6h16M4 12h16M4 18h16',
  close: 'M6 6l12 12M18 6L6 18',
  plus: 'M12 5v14M5 12h14',
  check: 'M5 13l4 4L19 7',
  previous: 'M15 5l-7 7 7 7',
  next: 'M9 5l7 7-7 7',
  play: 'M7 4v16l13-8z',
  swap: 'M4 8h15l-4-4m5 12H5l4 4',
  globe: `${RING}c-5 5-5 13 0 18 5-5 5-13 0-18M3 12h18`,
  info: `${RING}M12 11v6m0-9.5v.01`,
  open: 'M12 15V4M7 9l5-5 5 5M4 20h16',
  keyboard: 'M3 6h18v12H3zm5 9h8M7 10h.01M12 10h.01M17 10h.01',
  settings: 'M4 7h9m4 0h3M4 17h3m4 0h9M15 5a2 2 0 1 0 .01 0M9 15a2 2 0 1 0 .01 0',
  theme: `${RING}v18M12 8h4m-4 4h5m-5 4h4`,
  fullscreen: 'M4 9V4h5m6 0h5v5m0 6v5h-5m-6 0H4v-5',
  help: `${RING}M9.5 9.5a2.5 2.5 0 1 1 4 2c-1 .7-1.5 1-1.5 2m0 3.5v.01`,
  warning: 'M12 3L2 20h20zm0 7v4m0 3v.01',
  people: 'M9 4a3.5 3.5 0 1 0 .01 0M2 20a7 6 0 0 1 14 0M16 4a3.5 3.5 0 0 1 0 7m3 4q3 2 3 5',
  bot: 'M7 8h10q3 0 3 3v6q0 3-3 3H7q-3 0-3-3v-6q0-3 3-3m5 0V4M9 13v2m6-2v2',
  phone: 'M9 3h6q1 0 1 1v16q0 1-1 1H9q-1 0-1-1V4q0-1 1-1m3 14.5v.01M4 9l-2 3 2 3m16-6l2 3-2 3',
  chat: 'M4 4h16v12H10l-6 5z',
  hint: 'M9 17c0-3-3-4-3-8a6 6 0 0 1 12 0c0 4-3 5-3 8zm1 4h4',
  cards: 'M9 3h11v15H9zM5 7v14h11',
  history: 'M4 4v5h5M4 9a8.5 8.5 0 1 1 0 6m8-7v4l3 2',
  save: 'M12 4v11m-5-5l5 5 5-5M4 20h16',
  share: 'M12 15V3M8 7l4-4 4 4M7 11H5v10h14V11h-2',
  copy: 'M9 9h11v11H9zM5 15H4V4h11v1',
  trash: 'M4 7h16M9 7V4h6v3M6 7l1 13h10l1-13',
  chart: 'M5 20v-8m7 8V4m7 16V9',
  sound: 'M4 9v6h4l5 4V5L8 9zm13 0q2 3 0 6',
  muted: 'M4 9v6h4l5 4V5L8 9zm13 1l4 4m0-4l-4 4',
};

export type IconName = keyof typeof PATHS;

/** Decoration only: the button that holds it needs a name of its own. Styled by `base`. */
export const icon = (name: IconName): TemplateResult =>
  html`<svg class="glyph" viewBox="0 0 24 24" aria-hidden="true"><path d=${PATHS[name]} /></svg>`;
