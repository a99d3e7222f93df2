// Where the parts of the table go at each size of screen. Each part has its own look beside its template.
import { css } from 'lit';

export const tableStyles = css`
  :host {
    display: block;
    height: 100vh;
    height: 100dvh;
    background: var(--page);
    color: var(--text);
    font: clamp(1rem, min(2.5vh, 2.6vw), 1.4rem) / 1.35 var(--font);
  }
  .room {
    --motion: 300ms;
    --card-width: min(23.5vw, 16.5cqh, 7em);
    position: relative;
    display: flex;
    flex-direction: column;
    height: 100%;
    padding: env(safe-area-inset-top) env(safe-area-inset-right) 0 env(safe-area-inset-left);
    overflow: hidden;
    overflow: clip;
  }
  .fast {
    --motion: 170ms;
  }
  .instant *,
  .instant ::after {
    animation: none !important;
    transition: none !important;
  }
  .felt {
    position: relative;
    flex: 1;
    min-height: 0;
    padding-bottom: env(safe-area-inset-bottom);
    border-top: 4px solid var(--rail);
    background:
      repeating-conic-gradient(#0000 0 25%, #00000009 0 50%) 0 0 / 4px 4px,
      radial-gradient(closest-corner at 50% 45%, var(--felt-light), var(--felt) 55%, var(--felt-dark) 125%);
    color: var(--on-felt);
    box-shadow: inset 0 2px 1.5em #0006;
  }
  .game {
    --focus: #8fc1ff;
    position: relative;
    display: grid;
    grid-template:
      'north north north' auto
      'west centre east' minmax(0, 1fr)
      'status status status' 2.8em
      'near near near' auto / 4.6em minmax(0, 1fr) 4.6em;
    container-type: size;
    max-width: 58em;
    height: 100%;
    margin: auto;
    -webkit-user-select: none;
    user-select: none;
  }
  .centre {
    grid-area: centre;
    position: relative;
    container-type: size;
  }
  .lotus {
    position: absolute;
    inset: 0;
    width: min(84cqw, 84cqh);
    height: min(84cqw, 84cqh);
    margin: auto;
    border: 4px double #ffffff12;
    fill: #ffffff0d;
    border-radius: 50%;
  }
  .status {
    grid-area: status;
    z-index: 3;
    place-self: end center;
    margin-bottom: 1.1em;
    max-width: 96%;
    padding: 0.2em 0.9em;
    border-radius: 1em;
    background: var(--plate);
    font-size: 0.875em;
    font-weight: 600;
    text-align: center;
    pointer-events: none;
  }
  .status:not(:lang(en)) {
    font-size: 0.8em;
  }
  .status.mine {
    background: var(--gold);
    color: var(--on-gold);
  }
  .near {
    grid-area: near;
    display: grid;
    grid-template: 'hand hand' auto 'south tools' 3.1em / minmax(0, 1fr) auto;
    align-items: center;
    padding-inline: 4px;
  }
  .tools {
    grid-area: tools;
    display: flex;
    justify-content: end;
    gap: 6px;
    padding-right: 4px;
  }
  .tools button {
    border-radius: 50%;
    background: #0004;
  }
  .tools [aria-disabled='true'] {
    opacity: 0.45;
  }
  .watching {
    grid-area: hand;
    justify-self: center;
    margin-bottom: 1em;
  }
  .extras {
    position: absolute;
    top: 0.5em;
    left: 0.5em;
    display: grid;
    gap: 0.3em;
    max-width: 5.6em;
    font-size: 0.72em;
  }
  .extras omi-card {
    width: 3em;
  }
  @media (min-width: 660px) {
    .game {
      grid-template-columns: 20% minmax(0, 1fr) 20%;
    }
  }
  @media (min-aspect-ratio: 5 / 4) {
    .near {
      grid-template: 'south hand tools' auto / minmax(8.6em, 1fr) minmax(0, 4fr) minmax(8.6em, 1fr);
    }
  }
  @media (max-height: 440px) {
    .room {
      --card-width: 20.5cqh;
    }
    .game {
      grid-template:
        'west centre east' minmax(0, 1fr)
        'status status status' 2.1em
        'near near near' auto / 17% minmax(0, 1fr) 17%;
      padding-top: 4px;
    }
    .status {
      margin-bottom: 0.5em;
    }
    .game .seat.north {
      position: absolute;
      grid-area: centre;
      left: calc(50% + 9vh);
      gap: 0.5em;
      max-width: 50%;
      margin: 0;
      font-size: 0.85em;
    }
    .choices {
      top: auto;
      bottom: 0;
      translate: -50% 0;
    }
    .extras {
      left: 22%;
    }
    .seat.north .fan {
      display: none;
    }
  }
  @media (min-width: 900px) and (min-height: 600px) {
    .felt {
      margin: 0.2em 0.8em 0.8em;
      padding: 0.4em 1em 0.6em;
      border: 0.6em solid var(--rail);
      border-radius: 4em;
      box-shadow:
        inset 0 0 0 2px #e9b23c55,
        inset 0 2px 2.5em #0008,
        var(--shadow);
    }
    .seat.them,
    .seat.north {
      font-size: 1.2em;
    }
  }
`;
