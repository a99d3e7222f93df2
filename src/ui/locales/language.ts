import { configureLocalization, type LocaleModule } from '@lit/localize';
import { LANGUAGES } from '../state/parse-settings.ts';

const loadLocale = (language: string): Promise<LocaleModule> =>
  import(`./generated/${language}.ts`) as Promise<LocaleModule>;

const localization = configureLocalization({ sourceLocale: 'en', targetLocales: LANGUAGES, loadLocale });

/** Downloads a language. Do this before `setLocale`, which never tries a failed download again. */
export async function fetchLanguage(language: string): Promise<void> {
  if (language !== 'en') await loadLocale(language);
}

export const { setLocale } = localization;
