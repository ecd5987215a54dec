/** The languages that `locales/` has, besides the built-in English. */
export declare const LANGUAGES: readonly ["ar", "cs", "da", "de", "el", "es", "fa", "fi", "fr", "he", "hi", "hu", "id", "it", "ja", "ko", "nb", "nl", "pl", "pt", "pt-BR", "ro", "ru", "sk", "sv", "th", "tr", "uk", "vi", "zh", "zh-Hant"];
export type Language = (typeof LANGUAGES)[number];
/** `de-AT` falls back to `de`, and `zh-TW` to `zh-Hant`. The engine's `Locale::translation` chooses alike. */
export declare function languageOf(locale: string): Language | undefined;
