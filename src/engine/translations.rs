//! The engine carries every language, since it cannot fetch one in the middle of a request.

use crate::{json::Value, locale::Locale};

macro_rules! translations {
    ($($language:literal)*) => {
        &[$(($language, include_str!(concat!("../../js/locales/", $language, ".json")))),*]
    };
}

const TRANSLATIONS: &[(&str, &str)] = translations!(
    "ar" "cs" "da" "de" "el" "es" "fa" "fi" "fr" "he" "hi" "hu" "id" "it" "ja" "ko"
    "nb" "nl" "pl" "pt" "pt-BR" "ro" "ru" "sk" "sv" "th" "tr" "uk" "vi" "zh" "zh-Hant"
);

pub fn of(tag: &str) -> Value {
    let language = Locale::new(tag, Vec::new()).translation();
    let found = TRANSLATIONS.iter().find(|(known, _)| *known == language);
    found.and_then(|(_, json)| Value::parse(json).ok()).unwrap_or_default()
}
