import { configureLocalization, type LocaleModule } from '@lit/localize';
import { LANGUAGES } from '../state/parse-settings.ts';

export const { setLocale } = configureLocalization({
  sourceLocale: 'en',
  targetLocales: LANGUAGES,
  loadLocale: (language) => import(`./generated/${language}.ts`) as Promise<LocaleModule>,
});
