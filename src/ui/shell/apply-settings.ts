import type { Language } from '../state/parse-settings.ts';
import { isDark, onSettings, settings } from '../state/settings-store.ts';

const root = document.documentElement;
let wanted: Language = 'en';

async function setLanguage(language: Language): Promise<void> {
  if (language === wanted) return;
  wanted = language;
  const { setLocale } = await import('../locales/language.ts');
  await setLocale(wanted);
  root.lang = wanted;
}

function apply(): Promise<void> {
  const { fourColour, pace, language } = settings();
  root.dataset.theme = isDark() ? 'dark' : 'light';
  root.dataset.pack = fourColour ? 'four' : 'two';
  root.dataset.pace = pace;
  document
    .querySelector('meta[name=theme-color]')
    ?.setAttribute('content', getComputedStyle(root).getPropertyValue('--page'));
  // If the language cannot be downloaded, omi-app says so and the page keeps the language it had.
  return setLanguage(language).catch(() => undefined);
}

/** Keeps the page's theme, pack and language in step with the settings. Resolves once they first are. */
export function followSettings(): Promise<void> {
  onSettings(() => void apply());
  return apply();
}
