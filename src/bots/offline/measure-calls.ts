// Measures what a bot gains by calling courts, against the same bot never calling, on duplicate deals.
// Usage: npx tsx src/bots/offline/measure-calls.ts LEVEL PRESET DEALS SEED
import { PRESET_NAMES, PRESETS } from '../../rules/rules.ts';
import { gainFromCalling } from '../arena/calling.ts';
import { LEVELS } from '../levels.ts';
import { sampleBudget } from '../search/budget.ts';

const SAMPLES = 20;

const [levelName, presetName, ...numbers] = process.argv.slice(2);
const level = LEVELS.find((each) => each === levelName);
const preset = PRESET_NAMES.find((each) => each === presetName);
const [deals, seed] = numbers.map(Number);
if (!level || !preset || !deals || !seed)
  throw new Error('Give a level, a preset, a number of deals and a seed');

const rules = { ...PRESETS[preset], halfCourt: true, fullCourt: true };
console.log(
  level,
  preset,
  JSON.stringify(await gainFromCalling(level, rules, deals, seed, sampleBudget(SAMPLES))),
);
