import { css } from 'lit';

export const resultStyles = css`
  :host {
    display: flex;
    align-items: center;
    justify-content: center;
    box-sizing: border-box;
    flex: 1;
    min-height: 0;
    padding: 8px;
    font-size: min(max(1rem, 0.85em), 5.8vmin);
  }
  .panel {
    display: flex;
    flex-direction: column;
    width: min(100%, 27em);
    max-height: 100%;
    padding: 0;
    box-shadow: var(--shadow-high);
    overflow: auto;
  }
  .panel:not(.instant) {
    animation: rise 280ms var(--ease);
  }
  .panel:not(:lang(en)) {
    font-size: 0.9em;
  }
  .summary {
    grid-area: summary;
    text-align: center;
  }
  .banner {
    padding: 0.6em 0.8em;
    background: var(--sunken);
  }
  .win .banner {
    background: var(--accent);
    color: var(--on-accent);
  }
  .over.win .banner {
    background: var(--gold);
    color: var(--on-gold);
  }
  h2 {
    font: 700 1.35em/1.3 var(--font-display);
  }
  h2:not(:lang(en)) {
    font-size: 1.2em;
  }
  .banner p {
    font-size: 0.85em;
  }
  .aces {
    display: flex;
    justify-content: center;
    padding: 0.2em 0 0.9em;
  }
  .aces omi-card {
    width: clamp(1.8em, 7vh, 4em);
    margin-inline: -0.35em;
    transform: rotate(-5deg);
  }
  .aces :nth-child(3) {
    transform: rotate(5deg);
  }
  .aces :first-child {
    transform: translateY(7%) rotate(-15deg);
  }
  .aces :last-child {
    transform: translateY(7%) rotate(15deg);
  }
  .teams {
    display: grid;
    grid-template-columns: 50% 50%;
    padding-block: 0.5em;
  }
  .us {
    color: var(--us);
  }
  .them {
    border-left: 1px solid var(--line);
    color: var(--them);
  }
  .teams h3,
  .teams .muted {
    font-size: 0.85em;
  }
  .total {
    position: relative;
    font-size: 2em;
    font-weight: 700;
    line-height: 1.15;
  }
  .total small {
    position: absolute;
    top: 0.6em;
    margin-left: 0.3em;
    padding: 0.1em 0.4em;
    border-radius: 1em;
    background: var(--gold);
    color: var(--on-gold);
    font-size: 0.42em;
  }
  .token-row {
    display: block;
    width: 94%;
    max-height: 9vh;
    margin: auto;
    forced-color-adjust: none;
  }
  .edge {
    fill: var(--sunken);
    stroke: var(--line);
  }
  .new .edge {
    stroke: #f0b429;
    stroke-width: 4;
  }
  .details {
    grid-area: details;
    min-height: 3em;
    padding: 4px 10px 0;
    border-top: 1px solid var(--line);
    outline-offset: -3px;
    overflow: auto;
  }
  omi-rounds {
    font-size: min(1em, 4.8vmin);
  }
  .note {
    margin-block: 4px;
    font-size: 0.9em;
  }
  .checked {
    grid-area: checked;
    flex: none;
    outline-offset: -3px;
    width: 100%;
    min-height: min(32px, 10vmin);
    padding: 0;
    color: var(--accent);
    font-size: 0.8em;
  }
  .actions {
    grid-area: actions;
    position: sticky;
    bottom: 0;
    background: var(--surface);
    gap: 0 6px;
    padding: 2px 10px 10px;
  }
  .actions button {
    min-height: min(40px, 12.5vmin);
    margin-top: 6px;
    padding: 2px 6px;
    font-size: 0.875em;
  }
  .onward {
    display: flex;
    flex-wrap: wrap;
    column-gap: 6px;
    width: 100%;
  }
  .onward button {
    flex: 1 1 40%;
  }
  .actions .primary {
    min-height: min(44px, 14vmin);
    font-size: 1.05em;
  }
  @media (min-height: 620px) {
    .actions {
      column-gap: 8px;
      padding: 0 14px 14px;
    }
    .actions button {
      margin-top: 8px;
    }
  }
  @media (min-aspect-ratio: 5 / 4) and (max-height: 480px) {
    .panel {
      display: grid;
      grid-template:
        'summary details' max-content 'actions details' minmax(max-content, 1fr)
        'actions checked' auto / minmax(0, 1fr)
        minmax(0, 1fr);
      width: min(100%, 46em);
      font-size: min(1em, 5vh);
    }
    .actions {
      align-self: end;
    }
    .checked {
      border-left-color: var(--line);
      border-radius: 0;
    }
    .banner {
      padding-block: 0.3em;
    }
    .details {
      border-top: 0;
      contain: size;
      border-left: 1px solid var(--line);
    }
    .aces {
      display: none;
    }
  }
  @keyframes rise {
    from {
      transform: translateY(1em) scale(0.97);
      opacity: 0;
    }
  }
`;
