// The rules that a table can set, their defaults, and the presets.
import { type Seat, seatAfter } from './seats.ts';

/**
 * Every rule that a table can set, with the values that it may take. Replay links store each rule and each
 * value by its position here, so add new ones only at the end.
 */
export const RULE_CHOICES = {
  direction: ['clockwise', 'counter-clockwise'],
  /** Where the caller sits from the dealer, in playing order. */
  caller: ['before', 'after'],
  /** Tokens for five to seven tricks. */
  callersWin: [1, 2],
  defendersWin: [1, 2, 3],
  /** Whether the defenders' win is marked Ambaya. */
  ambaya: [false, true],
  /** Tokens for all eight tricks. */
  kapothi: [2, 3, 4],
  /** What a draw adds to the next round that is won. */
  drawBonus: [0, 1],
  /** Whether each draw in a row adds the bonus again. */
  drawsStack: [false, true],
  announcedKapothi: [false, true],
  blindTrump: [false, true],
  /** Whether a defender may play alone for every trick, on the first four cards or on all eight. */
  halfCourt: [false, true],
  fullCourt: [false, true],
  /** Whether the defenders may have a new deal when neither holds a trump. */
  redeal: [false, true],
} as const;

export type RuleName = keyof typeof RULE_CHOICES;
export type Rules = { readonly [Name in RuleName]: (typeof RULE_CHOICES)[Name][number] };

export const RULE_NAMES = Object.keys(RULE_CHOICES) as readonly RuleName[];
export const PRESET_NAMES = ['payas', 'traditional'] as const;
export type PresetName = (typeof PRESET_NAMES)[number];

/**
 * The value of each rule that stored or received rules do not mention. A new rule's default must leave the game
 * as it was, and a new switch's must be `false`.
 */
export const DEFAULT_RULES: Rules = {
  direction: 'clockwise',
  caller: 'before',
  callersWin: 1,
  defendersWin: 1,
  ambaya: true,
  kapothi: 2,
  drawBonus: 1,
  drawsStack: false,
  announcedKapothi: false,
  blindTrump: false,
  halfCourt: false,
  fullCourt: false,
  redeal: false,
};

export const PRESETS: Readonly<Record<PresetName, Rules>> = {
  payas: DEFAULT_RULES,
  traditional: {
    ...DEFAULT_RULES,
    direction: 'counter-clockwise',
    caller: 'after',
    defendersWin: 2,
    ambaya: false,
    kapothi: 3,
    drawsStack: true,
  },
};

/** The first release had this many rules, and knows nothing of those after them. */
export const FIRST_RELEASE_RULES = 10;

/** The rules added since the first release that are not at their defaults. An older Omi cannot play these. */
export const laterRulesInUse = (rules: Rules): RuleName[] =>
  RULE_NAMES.slice(FIRST_RELEASE_RULES).filter((name) => rules[name] !== DEFAULT_RULES[name]);

/** The rules for writing down: without the later ones that are at their defaults, as the first release wrote them. */
export function rulesToWrite(rules: Rules): Partial<Rules> {
  const names = [...RULE_NAMES.slice(0, FIRST_RELEASE_RULES), ...laterRulesInUse(rules)];
  return Object.fromEntries(names.map((name) => [name, rules[name]]));
}

export const TARGETS = [5, 10, 15] as const;

/** The preset that these rules equal, or null for house rules. */
export function presetOf(rules: Rules): PresetName | null {
  return (
    PRESET_NAMES.find((preset) => RULE_NAMES.every((name) => rules[name] === PRESETS[preset][name])) ?? null
  );
}

export const dealerFor = (rules: Rules, caller: Seat): Seat =>
  seatAfter(caller, rules.caller === 'before' ? 1 : 3);
