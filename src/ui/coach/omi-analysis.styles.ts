import { css } from 'lit';

export const analysisStyles = css`
  :host {
    display: grid;
    grid-template:
      'head' auto
      'board' min(96vw, 49%, 100% - 9rem - 80px)
      'caption' auto
      'tabs' auto
      'sheet' minmax(0, 1fr)
      'controls' auto / minmax(0, 1fr);
    min-height: 0;
    background: var(--surface);
  }
  slot {
    grid-area: head;
    display: block;
  }
  omi-open-board {
    grid-area: board;
    touch-action: pan-y pinch-zoom;
  }
  .caption {
    grid-area: caption;
    display: grid;
    place-items: center;
    /* Always two lines high, so that what is below does not jump as the caption changes. */
    min-height: calc(2.7em + 4px);
    padding: 2px 10px;
    background: var(--plate);
    color: var(--on-felt);
    font-size: min(0.85rem, 0.8 * var(--largest-label));
    line-height: 1.35;
    text-align: center;
    text-wrap: balance;
  }
  .tabs,
  .controls {
    display: flex;
  }
  .tabs button,
  .controls button {
    flex: 1;
    padding: 0 4px;
    border: 0;
    border-radius: 0;
    outline-offset: -3px;
  }
  .tabs {
    grid-area: tabs;
    border-bottom: 1px solid var(--line);
  }
  .tabs button {
    min-height: 38px;
    color: var(--muted);
  }
  .tabs [aria-pressed='true'] {
    border-bottom: 3px solid;
    color: var(--accent);
  }
  .sheet {
    grid-area: sheet;
    overflow: auto;
    overscroll-behavior: contain;
    outline-offset: -3px;
  }
  progress {
    width: 100%;
    accent-color: var(--accent);
  }
  .controls {
    grid-area: controls;
    border-top: 1px solid var(--line);
    background: var(--sunken);
  }
  .controls button {
    min-height: 46px;
  }
  .controls :nth-child(even) {
    flex: 1.5;
    font-size: min(1.25rem, var(--largest-label));
  }
  .controls [aria-disabled='true'] {
    opacity: 0.35;
  }
  @media (orientation: landscape) and (min-width: 540px) {
    :host {
      grid-template:
        'board head' auto
        'board tabs' auto
        'board sheet' minmax(0, 1fr)
        'caption controls' auto / minmax(0, 1fr) clamp(260px, 40%, 360px);
    }
  }
  @media (min-width: 700px) and (min-height: 600px) {
    .caption {
      font-size: 1rem;
    }
    .tabs button,
    .tricks button {
      min-height: 46px;
    }
    .tricks {
      font-size: min(1rem, 19px);
    }
  }
`;
