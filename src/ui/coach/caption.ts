import { msg, str } from '@lit/localize';
import { otherTeam, teamOf } from '../../rules/seats.ts';
import { completedTricks, trickSize, tricksWon } from '../../rules/tricks.ts';
import { cardName, suitName } from '../kit/words.ts';
import type { ReplaySteps } from './replay-steps.ts';

/** What has just happened at a step, in a sentence or two. */
export function caption(replay: ReplaySteps, step: number): string {
  const action = replay.open.actions[step - 1];
  const name = replay.names[action?.seat ?? replay.open.caller];
  switch (action?.type) {
    case undefined:
      return msg(str`Four cards each. The call is with ${name}.`);
    case 'trump': {
      const suit = suitName(action.suit);
      return replay.at(step).court
        ? msg(str`${name} called ${suit}, and plays alone.`)
        : msg(str`${name} called ${suit}.`);
    }
    case 'blind':
      return msg(str`${name} picked an unseen card for trump.`);
    case 'show': {
      const card = cardName(action.card);
      return msg(str`The trump card is the ${card}.`);
    }
    case 'court':
      return action.kind === 'half'
        ? msg(str`${name} called half court.`)
        : msg(str`${name} called full court.`);
    case 'pass':
      return {
        half: msg(str`${name} did not call half court.`),
        full: msg(str`${name} did not call full court.`),
        redeal: msg(str`${name} did not ask for a redeal.`),
      }[action.kind];
    case 'redeal':
      return msg(str`${name} has no trump and asked for a redeal.`);
    case 'confirm':
      return action.noTrumps
        ? msg(str`${name} has no trump either.`)
        : msg(str`${name} has a trump, so play goes on.`);
    case 'give':
    case 'discard': {
      // A replay's actions have their face-down cards filled in.
      const [first, second] = (action.cards ?? []).map(cardName);
      const cards = msg(str`the ${first} and the ${second}`, { desc: 'Two cards' });
      return action.type === 'give'
        ? msg(str`${name} passed ${cards} and sits out.`)
        : msg(str`${name} put away ${cards}.`);
    }
    case 'announce':
      return action.yes ? msg(str`${name} announced Kapothi.`) : msg(str`${name} did not announce Kapothi.`);
    case 'card': {
      const card = cardName(action.card);
      return `${msg(str`${name} played the ${card}.`)} ${outcome(replay, step)}`.trim();
    }
  }
}

function outcome(replay: ReplaySteps, step: number): string {
  const round = replay.at(step);
  const trick = completedTricks(round)[round.plays.length / trickSize(round) - 1];
  if (!trick) return '';
  const name = replay.names[trick.winner];
  if (step < replay.last) return msg(str`${name} took the trick.`);
  if (round.court) {
    return trick.winner === round.court.seat
      ? msg('Every trick, alone: the court is made.')
      : msg(str`${name} took the trick, so the court fails.`);
  }
  const us = tricksWon(round)[teamOf(replay.viewer)];
  const them = tricksWon(round)[otherTeam(teamOf(replay.viewer))];
  return msg(str`The round ended ${us}–${them}.`);
}
