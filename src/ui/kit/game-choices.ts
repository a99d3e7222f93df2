import { msg } from '@lit/localize';
import { html, type TemplateResult } from 'lit';
import { PRESET_NAMES, type PresetName, presetOf, PRESETS, TARGETS } from '../../rules/rules.ts';
import type { TableSettings } from '../../table/api/settings.ts';
import { choice } from './radio-group.ts';
import { presetName } from './words.ts';

const presetLine = (preset: PresetName): string =>
  ({
    payas: msg('Clockwise. Any win pays 1, all eight tricks pay 2.'),
    traditional: msg('Counter-clockwise. Defenders win 2, all eight tricks pay 3.'),
  })[preset];

/**
 * The two choices that every new game offers: its rules and its length. `reached` is the most tokens that
 * a team begins with, from a saved score: a target that it has met already cannot be chosen.
 */
export const gameChoices = (
  table: TableSettings,
  change: (table: TableSettings) => void,
  reached = 0,
): TemplateResult[] => [
  choice(
    {
      label: msg('Rules'),
      options: PRESET_NAMES,
      value: presetOf(table.rules),
      name: (preset) => html`<b>${presetName(preset)}</b> <small>${presetLine(preset)}</small>`,
      pick: (preset) => change({ ...table, rules: PRESETS[preset] }),
    },
    'presets',
  ),
  choice<number>({
    label: msg('Tokens to win'),
    options: TARGETS,
    value: table.target,
    name: String,
    isDisabled: (target) => target <= reached,
    pick: (target) => change({ ...table, target }),
  }),
];
