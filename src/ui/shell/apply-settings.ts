import type { Language } from '../state/parse-settings.ts';
import { isDark, onSettings, settings } from '../state/settings-store.ts';

const root = document.documentElement;
/** The language that is shown or on its way. Null after a failed download, so that the next call tries again. */
let wanted: Language | null = 'en';

async function setLanguage(language: Language): Promise<void> {
  if (language === wanted) return;
  wanted = language;
  try {
    const { fetchLanguage, setLocale } = await import('../locales/language.ts');
    await fetchLanguage(language);
    if (language === wanted) await setLocale(language);
    if (language === wanted) root.lang = language;
  } catch {
    // omi-app reports the failed download, and the page keeps the language that it had.
    if (language === wanted) wanted = null;
  }
}

export function applySettings(): Promise<void> {
  const { fourColour, pace, language } = settings();
  root.dataset.theme = isDark() ? 'dark' : 'light';
  root.dataset.pack = fourColour ? 'four' : 'two';
  root.dataset.pace = pace;
  document
    .querySelector('meta[name=theme-color]')
    ?.setAttribute('content', getComputedStyle(root).getPropertyValue('--page'));
  return setLanguage(language);
}

/** Keeps the page's theme, pack and language in step with the settings. Resolves once they first are. */
export function followSettings(): Promise<void> {
  onSettings(() => void applySettings());
  return applySettings();
}
