// Where the parts of the table go at each size of screen. Each part has its own look beside its template.
import { css } from 'lit';

/*
 * Large text: the labels of the bar and the seats grow only up to `--label-limit`, the size at which the whole
 * table still fits the screen. Sentences, such as the status line, may grow further. Every part has a grid cell
 * of its own, so nothing can cover a card. If the parts do not fit even so, the felt scrolls.
 */
export const tableStyles = css`
  :host {
    --text-size: clamp(1rem, min(2.5vh, 2.6vw), 1.4rem);
    display: block;
    height: 100vh;
    height: 100dvh;
    background: var(--page);
    color: var(--text);
    font: var(--text-size) / 1.35 var(--font);
  }
  .room {
    --motion: 300ms;
    --label-limit: min(5.4vw, 3.3vh);
    --card-width: min(23.5vw, 14vh, 7rem);
    position: relative;
    display: flex;
    flex-direction: column;
    height: 100%;
    padding: env(safe-area-inset-top) env(safe-area-inset-right) 0 env(safe-area-inset-left);
    overflow: hidden;
  }
  .fast {
    --motion: 170ms;
  }
  .instant *,
  .instant ::after {
    animation: none !important;
    transition: none !important;
  }
  .bar,
  .game {
    font-size: min(1em, var(--label-limit));
  }
  .felt {
    position: relative;
    display: flex;
    flex: 1;
    flex-direction: column;
    min-height: 0;
    padding-bottom: env(safe-area-inset-bottom);
    border-top: 4px solid var(--rail);
    background:
      repeating-conic-gradient(#0000 0 25%, #00000009 0 50%) 0 0 / 4px 4px,
      radial-gradient(closest-corner at 50% 45%, var(--felt-light), var(--felt) 55%, var(--felt-dark) 125%);
    color: var(--on-felt);
    box-shadow: inset 0 2px 1.5em #0006;
    overflow: auto;
  }
  .game {
    --focus: #8fc1ff;
    position: relative;
    display: grid;
    flex: 1 0 auto;
    grid-template:
      'us us north them them' auto
      'extras extras extras extras extras' auto
      'west centre centre centre east' 1fr
      'status status status status status' minmax(2.6em, auto)
      'near near near near near' auto / 4.8em 0.4em minmax(0, 1fr) 0.4em 4.8em;
    width: 100%;
    max-width: 60em;
    margin-inline: auto;
    overflow: hidden;
    -webkit-user-select: none;
    user-select: none;
  }
  /* On a zoomed page, 44 pixels would take up far more room than a finger needs. */
  .named button,
  .watching {
    min-height: min(44px, 13vmin);
  }
  omi-piles {
    grid-area: us;
    width: 4.9em;
    height: 4em;
    margin: 0.3em 0 0 0.3em;
  }
  omi-piles.them {
    grid-area: them;
    justify-self: end;
    margin: 0.3em 0.3em 0 0;
  }
  .centre {
    grid-area: centre;
    position: relative;
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    place-items: center;
    min-height: 5.4em;
  }
  .lotus {
    position: absolute;
    inset: 8%;
    width: 84%;
    height: 84%;
    fill: #ffffff0d;
  }
  .prompt {
    grid-area: status;
    display: flex;
    flex-wrap: wrap;
    place-content: flex-end center;
    align-items: center;
    gap: 0.3em;
    padding: 0.2em 2%;
  }
  .status {
    padding: 0.2em 0.8em;
    border-radius: 1em;
    background: var(--plate);
    font-size: min(var(--text-size) * var(--scale, 0.875), var(--label-limit) * 1.4);
    font-weight: 600;
    line-height: 1.25;
    text-align: center;
    overflow-wrap: anywhere;
  }
  .status:not(:lang(en)) {
    --scale: 0.8;
  }
  .status.mine {
    background: var(--gold);
    color: var(--on-gold);
  }
  .near {
    grid-area: near;
    display: grid;
    grid-template: 'hand hand' auto 'south tools' minmax(3.1em, auto) / minmax(0, 1fr) auto;
    align-items: center;
    padding-inline: 4px;
  }
  .tools {
    grid-area: tools;
    display: flex;
    flex-wrap: wrap;
    justify-content: flex-end;
    gap: 4px;
  }
  .tools .icon,
  .buttons .icon {
    width: min(40px, 13vmin);
    min-height: min(40px, 13vmin);
    font-size: min(1em, 22px);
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
    margin-block: 0.5em;
  }
  /* Alerts take their room from the table, which makes do with smaller labels and cards, and no card backs. */
  [data-showing] ~ .felt {
    --label-limit: min(4.8vw, 2.6vh);
    --card-width: min(23.5vw, 10vh);
  }
  [data-showing] ~ .felt .face {
    margin-top: 0.3em;
  }
  [data-showing] ~ .felt .fan {
    display: none;
  }
  @media (min-width: 660px) and (min-height: 481px) {
    .game {
      grid-template-columns: 20% 0 minmax(0, 1fr) 0 20%;
    }
    omi-piles {
      font-size: 1.3em;
    }
    .seat.south {
      padding-left: 1.2em;
    }
    .seat.them,
    .seat.north {
      font-size: 1.15em;
    }
    .seat.north {
      justify-self: start;
      gap: 0.9em;
      max-width: 50%;
      padding-left: 0;
      margin-left: calc(50% - 1.27em);
    }
  }
  @media (min-aspect-ratio: 5 / 4) {
    .room {
      --label-limit: min(2.9vw, max(3.1vh, 16px));
    }
    .near {
      grid-template: 'south hand tools' auto / 20% minmax(0, 1fr) 20%;
    }
  }
  /* A phone on its side: the partner sits beside the trick, as there is no room above it. */
  @media (min-aspect-ratio: 5 / 4) and (max-height: 480px) {
    .room {
      --label-limit: min(2.9vw, 5vh);
      --card-width: 17vh;
    }
    .game {
      grid-template:
        'west extras centre north east' 1fr
        'west us centre them east' auto
        'status status status status status' auto
        'near near near near near' auto / 14% 18% 36% 18% 14%;
      padding-top: 3px;
    }
    .game omi-piles {
      justify-self: center;
      margin: 0;
    }
    .seat.north {
      place-self: start;
      gap: 0.3em;
      padding: 0;
      font-size: 0.85em;
    }
    .north .face {
      margin: 0.3em 0.2em;
    }
    .seat.north .fan {
      display: none;
    }
    .near {
      grid-template-columns: 23% minmax(0, 1fr) 19%;
    }
    .tools {
      justify-self: end;
      width: min(86px, 26vh + 6px);
      padding-bottom: 3px;
    }
    .named button {
      min-height: 10vh;
    }
    .choices {
      gap: 0.15em;
      padding-block: 0;
    }
    .named .trump {
      flex-flow: row;
      gap: 0.2em;
    }
    .named .suit {
      font-size: 1.8em;
    }
    [data-showing] ~ .felt {
      --label-limit: min(2.6vw, 4.1vh);
      --card-width: 13vh;
    }
  }
  @media (min-width: 900px) and (min-height: 600px) {
    .felt {
      margin: 4px 16px 16px;
      padding: 8px 20px 12px;
      border: 12px solid var(--rail);
      border-radius: 72px;
      box-shadow:
        inset 0 0 0 2px #e9b23c55,
        inset 0 2px 2.5em #0008,
        var(--shadow);
    }
  }
`;
