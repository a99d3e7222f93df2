import { css } from 'lit';

export const boardStyles = css`
  /* The element sets --width and --height to its own size. */
  :host {
    position: relative;
    display: block;
    isolation: isolate;
    overflow: hidden;
    background: radial-gradient(ellipse at center, var(--felt-light), var(--felt) 55%, var(--felt-dark));
    box-shadow: inset 0 0 24px #0005;
    color: var(--on-felt);
    -webkit-user-select: none;
    user-select: none;
  }
  :host::before {
    content: '';
    position: absolute;
    inset: 0;
    width: min(0.39 * var(--width), 0.4 * var(--height));
    margin: auto;
    border-radius: 50%;
    background: #0002;
    aspect-ratio: 1;
  }
  :host > * {
    /* --u is the unit of card-positions.ts. --spare is how far the side hands move out on a wide board. */
    --u: min(var(--width) / 106, var(--height) / 103);
    --spare: min(14 * var(--u), (var(--width) - 106 * var(--u)) / 3);
    font-size: clamp(11px, 3.4 * var(--u), 16px);
  }
  .spot,
  .plate {
    position: absolute;
    top: 50%;
    left: 50%;
    transform: translate(
      calc(var(--x) * var(--u) + var(--edge) * var(--spare) - 50%),
      calc(var(--y) * var(--u) - 50%)
    );
  }
  :host(:not([data-measured])) > * {
    display: none;
  }
  .spot {
    width: calc(14 * var(--u));
    transition:
      transform 0.22s var(--ease),
      opacity 0.22s;
  }
  /* West's and East's cards are smaller, so that they do not touch the trick. */
  .aside omi-card {
    --scale: 0.88;
  }
  omi-card {
    width: 100%;
    transform: translateY(var(--lift, 0)) scale(var(--scale, 1));
    transition: transform 0.22s var(--ease);
  }
  .gone,
  .unused {
    opacity: 0;
  }
  .barred omi-card {
    filter: brightness(0.7);
  }
  .winning omi-card {
    outline: calc(0.6 * var(--u)) solid var(--gold);
  }
  .better,
  .worse {
    --mark: #ff7a66;
  }
  .better {
    --mark: #58b8ff;
  }
  .better omi-card,
  .worse omi-card {
    outline: calc(0.8 * var(--u)) solid var(--mark);
    --lift: calc(-2.4 * var(--u));
  }
  .better::after,
  .worse::after {
    content: '✓';
    position: absolute;
    top: calc(-7 * var(--u));
    left: calc(-0.8 * var(--u));
    width: calc(5.2 * var(--u));
    border-radius: 50%;
    background: var(--mark);
    color: #10151a;
    font:
      800 calc(3.6 * var(--u)) / calc(5.2 * var(--u)) system-ui,
      sans-serif;
    text-align: center;
  }
  .worse::after {
    content: '?';
  }
  .plate {
    --x: 0;
    --y: 46.3;
    --edge: 0;
    display: flex;
    align-items: center;
    gap: 0.35em;
    max-width: calc(44 * var(--u));
    padding: 0.05em 0.7em;
    border-radius: 1em;
    background: var(--plate);
    font-weight: 600;
    line-height: 1.45;
    white-space: nowrap;
  }
  .south {
    max-width: calc(36 * var(--u));
  }
  .north {
    --y: -46.3;
  }
  .west,
  .east {
    --edge: 1;
    --x: calc(38 * var(--edge));
    --y: -16;
    max-width: calc(29 * var(--u));
  }
  .west {
    --edge: -1;
  }
  /* West's and East's plates are narrow, so the caller's suit goes above the name. */
  :is(.west, .east) .suit {
    position: absolute;
    top: -0.8em;
    left: calc(50% - 0.5em);
  }
  bdi {
    overflow: hidden;
    text-overflow: ellipsis;
  }
  .us {
    color: var(--felt-us);
  }
  .them {
    color: var(--felt-them);
  }
  .out bdi {
    text-decoration: line-through;
  }
  .active {
    background: var(--gold);
    color: var(--on-gold);
  }
  .trump {
    position: absolute;
    top: calc(2 * var(--u));
    left: calc(2.5 * var(--u));
    font-size: calc(8 * var(--u));
    line-height: 1;
  }
  /* The teams' trick counts, one in each bottom corner. */
  .tricks {
    position: absolute;
    inset: auto calc(2.5 * var(--u)) calc(2 * var(--u));
    display: flex;
    justify-content: space-between;
    line-height: 1.45;
  }
  .tricks :is(.us, .them) {
    padding: 0.05em 0.5em;
    border-radius: 6px;
    background: var(--plate);
  }
  b {
    color: var(--on-felt);
    font-variant-numeric: tabular-nums;
  }
`;
