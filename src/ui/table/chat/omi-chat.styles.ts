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
    height: min(16rem, 32vh);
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
    --edge: max(8px, 50vw - 26em);
    position: fixed;
    z-index: 5;
    top: 3.4em;
    right: 8px;
    max-width: min(16em, 40vw);
    font-size: 0.85em;
    max-height: 5.6em;
    box-shadow: var(--shadow-high);
    pointer-events: none;
  }
  .north {
    top: 14%;
    right: auto;
    left: 56%;
  }
  .west,
  .east {
    top: auto;
    right: var(--edge);
    bottom: 68%;
  }
  .west,
  .south {
    right: auto;
    left: var(--edge);
  }
  .south {
    top: auto;
    bottom: 33%;
  }
`;
