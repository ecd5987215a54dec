/** The languages that `locales/` has, besides the built-in English. */
// prettier-ignore
export const LANGUAGES = [
    'ar', 'cs', 'da', 'de', 'el', 'es', 'fa', 'fi', 'fr', 'he', 'hi', 'hu', 'id', 'it', 'ja', 'ko',
    'nb', 'nl', 'pl', 'pt', 'pt-BR', 'ro', 'ru', 'sk', 'sv', 'th', 'tr', 'uk', 'vi', 'zh', 'zh-Hant',
];
/** `de-AT` falls back to `de`, and `zh-TW` to `zh-Hant`. The engine's `Locale::translation` chooses alike. */
export function languageOf(locale) {
    const [language, ...rest] = locale.trim().toLowerCase().split(/[-_]/);
    const has = (...parts) => parts.some((part) => rest.includes(part));
    if (language === 'pt' && has('br'))
        return 'pt-BR';
    if (language === 'zh' && has('hant', 'tw', 'hk', 'mo') && !has('hans'))
        return 'zh-Hant';
    if (language === 'no' || language === 'nn')
        return 'nb';
    return LANGUAGES.find((known) => known === language);
}
