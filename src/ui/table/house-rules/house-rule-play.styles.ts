import { css } from 'lit';

/** These are added to the shadow root of `<omi-table>`, whose own styles win wherever two rules are as specific. */
export const houseRuleStyles = css`
  .extras,
  .extras div {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    justify-content: center;
    gap: 0.2em 0.5em;
  }
  .extras {
    grid-area: extras;
    font-size: 0.72em;
    text-align: center;
  }
  .extras omi-card {
    width: 2.2em;
  }
  .tag.alone {
    background: var(--gold);
    color: var(--on-gold);
    font-weight: 700;
  }
  .resting .avatar {
    opacity: 0.45;
  }
  .explanation {
    position: relative;
    max-width: 24em;
    padding: 0.3em;
    font-size: 0.8em;
    text-align: center;
    overflow-wrap: anywhere;
  }
  .explanation:not(:lang(en)) {
    font-size: 0.68em;
  }
  .choices .named .answer {
    flex: 1 1 25%;
    max-width: 14em;
    line-height: 1.2;
  }
  /* The third answer, which asks for a redeal, has the longest label. */
  .choices .named .answer:nth-child(3) {
    flex-basis: 38%;
  }
  .choices p {
    font-size: 0.72em;
  }
  .blinds {
    display: flex;
    justify-content: center;
    gap: 0.4em;
  }
  .blind {
    width: min(20%, max(6vh, 1.8em));
    min-height: 0;
    padding: 0;
    border: 0;
    border-radius: 4px;
    background: none;
  }
  .blind omi-card {
    width: 100%;
  }
  .named.crowded .suit {
    font-size: min(3.6vh, 4.2em);
  }
  /* While two cards are being picked, only the picked ones stand out of the hand. */
  .hand button[aria-pressed='false'] omi-card {
    box-shadow:
      0 0 0 0.5px #0005,
      0 1px 4px #0005;
    transform: none;
  }
  @media (min-aspect-ratio: 5 / 4) and (max-height: 480px) {
    .extras {
      align-self: start;
    }
    .game .prompt .choices {
      width: 20em;
    }
    .choices .named .answer:nth-child(3) {
      flex: none;
    }
    .choices .named .answer {
      flex-basis: 20%;
    }
  }
`;
