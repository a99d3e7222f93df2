import { css } from 'lit';

export const homeStyles = css`
  :host {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    align-content: start;
    gap: 0 24px;
    box-sizing: border-box;
    max-width: 30rem;
    min-height: 100vh;
    min-height: 100dvh;
    margin: auto;
    padding: max(4px, env(safe-area-inset-top)) max(12px, env(safe-area-inset-right))
      max(16px, env(safe-area-inset-bottom)) max(12px, env(safe-area-inset-left));
  }
  .bar {
    display: flex;
    grid-column: 1/-1;
    margin-bottom: 4px;
    color: var(--muted);
  }
  .bar > :first-child {
    margin-right: auto;
  }
  .felt {
    --focus: var(--gold);
    --size: clamp(48px, 11vh, 88px);
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    align-content: center;
    gap: 10px;
    margin-bottom: 12px;
    padding: 22px max(20px, 20% - 44px);
    border-radius: 28px;
    background: radial-gradient(at 50% 25%, var(--felt-light), var(--felt) 45%, var(--felt-dark));
    box-shadow:
      inset 0 0 0 6px var(--rail),
      inset 0 0 0 7px #f5c95c66,
      inset 0 4px 28px #0007,
      var(--shadow);
    color: var(--on-felt);
    text-align: center;
  }
  .fan {
    display: grid;
    justify-content: center;
    padding-bottom: calc(var(--size) / 7);
  }
  omi-card {
    grid-area: 1/1;
    width: var(--size);
    transform-origin: 50% 230%;
    transform: rotate(-26deg);
    animation: fan var(--fan-time, 0.6s) var(--ease);
  }
  omi-card:nth-child(2) {
    transform: rotate(-13deg);
  }
  omi-card:nth-child(3) {
    transform: none;
  }
  omi-card:nth-child(4) {
    transform: rotate(13deg);
  }
  omi-card:nth-child(5) {
    transform: rotate(26deg);
  }
  @keyframes fan {
    from {
      transform: none;
    }
  }
  h1 {
    font: 700 calc(var(--size) * 0.7) / 1.1 var(--font-display);
    text-shadow: 0 2px 8px #0005;
  }
  .felt p {
    margin: -4px 0 6px;
  }
  .felt button {
    min-height: 50px;
    padding-inline: 8px;
    border-color: transparent;
    background: var(--card);
    color: var(--on-gold);
    font-size: min(1.1rem, var(--largest-label));
  }
  .felt .primary {
    background: var(--gold);
  }
  .side,
  .panel {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 12px;
  }
  .panel {
    padding: 14px;
    border-radius: var(--radius-large);
    background: var(--surface);
    box-shadow: var(--shadow);
  }
  form.panel {
    display: flex;
    flex-wrap: wrap;
    gap: 6px 8px;
  }
  form label {
    width: 100%;
  }
  form button {
    flex: auto;
  }
  #room {
    flex: 99 6em;
    width: 6em;
    min-height: 44px;
    padding: 0 12px;
    border: 1px solid var(--line-strong);
    border-radius: var(--radius);
    background: none;
    color: inherit;
    font: inherit;
  }
  .more {
    display: flex;
    flex-wrap: wrap;
    gap: 8px;
  }
  .more button {
    flex: 1 40%;
    padding-inline: 6px;
    background: none;
    font-size: min(0.94em, var(--largest-label));
  }
  @media (min-width: 700px) {
    :host {
      grid-template-columns: repeat(2, minmax(0, 1fr));
      align-content: center;
      max-width: 60rem;
    }
    .felt {
      --size: min(14vh, 9.5vw, 100px);
      align-self: start;
      min-height: min(100vh - 56px, 100%);
      margin: 0;
    }
  }
  @media (max-height: 420px) {
    .felt {
      --size: 42px;
      gap: 6px;
      padding-block: 12px;
    }
  }
`;
