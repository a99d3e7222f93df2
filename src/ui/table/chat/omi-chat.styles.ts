import { css } from 'lit';

export const chatStyles = css`
  [data-unread] {
    position: relative;
  }
  [data-unread]::after {
    content: '';
    position: absolute;
    top: 5px;
    right: 4px;
    width: 12px;
    height: 12px;
    border: 2px solid var(--page);
    border-radius: 50%;
    background: var(--danger);
  }
  .log {
    display: flex;
    flex-direction: column;
    align-items: start;
    gap: 6px;
    height: min(16rem, 24vh);
    padding: 8px;
    border-radius: var(--radius);
    background: var(--sunken);
    overflow: auto;
  }
  .line,
  .bubble {
    flex: none;
    padding: 4px 10px;
    border-radius: var(--radius);
    background: var(--surface);
    overflow: hidden;
    overflow-wrap: anywhere;
  }
  .line {
    max-width: 88%;
  }
  .own {
    align-self: end;
    background: var(--accent-soft);
  }
  p b {
    display: block;
    color: var(--muted);
    font-size: 0.75em;
  }
  .row {
    flex-wrap: wrap;
  }
  label.row {
    flex-wrap: nowrap;
  }
  .phrases {
    gap: 4px;
  }
  .phrases button {
    min-height: 40px;
    padding: 2px 10px;
    font-size: min(0.875em, var(--largest-label));
  }
  .people {
    justify-content: flex-start;
    gap: 12px 20px;
    overflow-wrap: anywhere;
  }
  .reactions {
    gap: 0;
  }
  .reaction {
    flex: 1;
    width: auto;
    font-size: 1.5rem;
  }
  .draft {
    flex: 1 0 6em;
    width: 0;
  }
  .bubble {
    --edge: max(8px, 50vw - 34em);
    position: fixed;
    z-index: 5;
    top: 3.4em;
    right: 8px;
    max-width: min(16em, 40vw);
    font-size: min(0.85em, 4.4vmin);
    max-height: 5.6em;
    box-shadow: var(--shadow-high);
    pointer-events: none;
  }
  .stacked {
    top: calc(3.4em + var(--row) * 3.4em);
  }
  .in-lobby {
    top: var(--y);
    right: auto;
    left: clamp(16vw, var(--x), 84vw);
    width: max-content;
    max-width: min(16em, 31vw);
    transform: translateX(-50%);
  }
  /* During play a bubble lies by its speaker, where it hides no card, suit button, score or status line. */
  .north {
    top: var(--y, 15%);
    right: auto;
    left: calc(var(--x, 50%) - 4px);
    max-height: 4.4em;
  }
  .west,
  .east {
    top: auto;
    right: var(--edge);
    bottom: 71%;
    max-width: min(16em, 37vw);
  }
  .west,
  .south {
    right: auto;
    left: var(--edge);
  }
  .south {
    top: auto;
    bottom: max(2px, env(safe-area-inset-bottom));
    max-width: 50vw;
    white-space: nowrap;
    text-overflow: ellipsis;
  }
  @media (min-aspect-ratio: 5 / 4) {
    .north,
    .west,
    .east {
      max-width: min(16em, 29vw);
    }
    .north {
      top: 14%;
      left: 69%;
    }
    .west,
    .east {
      top: max(40%, 75% - 180px);
      bottom: auto;
    }
    .south {
      bottom: 6%;
      max-width: min(10em, 21vw);
    }
  }
`;
