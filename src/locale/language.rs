//! One language, with its phrases and the way that it writes numbers and dates.

use super::{english::english, separators::Separators};
use crate::calendar::{self, Moment};
use crate::host::{Host, Platform};
use crate::{decimal::Decimal, json::Value, words};

#[derive(Debug)]
pub struct Locale {
    pub tag: String,
    /// Searched in order before English: the host's phrases, the schema's, the language's.
    phrase_books: Vec<Value>,
    separators: std::cell::OnceCell<Separators>,
}

impl Locale {
    /// A tag that is absent or malformed means English.
    pub fn new(tag: &str, phrase_books: Vec<Value>) -> Self {
        let is_part =
            |part: &str| (1..=8).contains(&part.len()) && part.bytes().all(|b| b.is_ascii_alphanumeric());
        let tag: String = tag.trim().chars().map(|letter| if letter == '_' { '-' } else { letter }).collect();
        let tag = if tag.len() < 64 && tag.split('-').all(is_part) { tag } else { "en".into() };
        Self { tag, phrase_books, separators: Default::default() }
    }

    pub(super) fn separators(&self) -> &Separators {
        self.separators.get_or_init(|| Separators::of(&self.tag))
    }

    pub fn language(&self) -> String {
        self.tag.split('-').next().unwrap_or_default().to_ascii_lowercase()
    }

    /// The translation that serves this tag. `languageOf` in the loader chooses alike.
    pub fn translation(&self) -> String {
        let has = |wanted| self.tag.split('-').skip(1).any(|part| words::is_spelling(wanted, part));
        match &self.language()[..] {
            "pt" if has("br") => "pt-BR",
            "zh" if has("hant|tw|hk|mo") && !has("hans") => "zh-Hant",
            "no" | "nn" => "nb",
            language => language,
        }
        .into()
    }

    pub fn is_right_to_left(&self) -> bool {
        words::is_spelling("ar|he|fa|ur|ps|yi|dv|ckb", &self.language())
    }

    /// A sample answer for a sentence, so that the groups of `123 456` keep their order in any language.
    pub fn left_to_right(&self, text: String) -> String {
        if self.is_right_to_left() { format!("\u{2066}{text}\u{2069}") } else { text }
    }

    /// The text of a plain string, or of `{"default": …, "de": …}` in this language.
    pub fn pick<'a>(&self, text: &'a Value) -> &'a str {
        let Some((_, first)) = text.entries().first() else { return text.as_str().unwrap_or_default() };
        [&self.tag, &self.translation(), &self.language(), "default", "en"]
            .iter()
            .find_map(|language| text.spelled(language).as_str())
            .or(first.as_str())
            .unwrap_or_default()
    }

    /// The phrase that the host, the schema or the translation has for `key`. A book's `required` stands in
    /// for the `required.email` that it lacks.
    fn template(&self, key: &str) -> &Value {
        let (mut books, general) =
            (self.phrase_books.iter().chain([english()]), key.split('.').next().unwrap_or(key));
        let phrase = books.find_map(|book| [&book[key], &book[general]].into_iter().find(|it| !it.is_null()));
        debug_assert!(phrase.is_some(), "no phrase is named {key}");
        phrase.unwrap_or(&Value::Null)
    }

    /// The host or the schema has replaced this phrase with one that has the label as a part of its sentence.
    pub fn words_with_label(&self, key: &str) -> bool {
        self.phrase_books.iter().any(|book| self.pick(&book[key]).contains("{label}"))
    }

    pub fn say(&self, key: &str) -> String {
        self.say_with(key, &[])
    }

    pub fn say_with(&self, key: &str, parts: &[(&str, &str)]) -> String {
        self.say_counted(key, 0, parts)
    }

    /// A phrase in the plural form for `count`.
    pub fn say_counted(&self, key: &str, count: usize, parts: &[(&str, &str)]) -> String {
        let mut phrase = self.template(key);
        if !phrase["other"].is_null() {
            let form = &phrase[&Platform::plural_category(&self.tag, count).unwrap_or_default()];
            phrase = if form.is_null() { &phrase["other"] } else { form };
        }
        words::fill(self.pick(phrase), &mut |name| match name {
            "count" => Some(self.number(Decimal::from(count as i64))),
            _ => parts.iter().find(|(part, _)| *part == name).map(|(_, text)| (*text).into()),
        })
    }

    pub fn number(&self, number: Decimal) -> String {
        // Starting `Intl` takes milliseconds, which a first paint should not wait for.
        if self.language() == "en" && number.to_integer().is_some_and(|integer| integer.abs() < 1000) {
            return number.to_string();
        }
        self.styled_number(number, &Value::object().with("maximumFractionDigits", 20_i64))
    }

    pub fn styled_number(&self, number: Decimal, options: &Value) -> String {
        Platform::format_number(&self.tag, number, options).unwrap_or_else(|| number.to_string())
    }

    /// An ISO date, time or both as this locale writes it. It is formatted in UTC so that it cannot shift.
    pub fn date_or_time(&self, iso: &str) -> String {
        let time_only =
            calendar::parse_time(iso).map(|ms| Moment { day: 0, time_ms: Some(ms), offset: None });
        let formatted = time_only.or_else(|| Moment::parse(iso)).and_then(|moment| {
            // Thai and Persian have other calendars, but their date inputs do not.
            let mut options = Value::object().with("calendar", "gregory").with("timeZone", "UTC");
            if time_only.is_none() {
                options = options.with("dateStyle", "long");
            }
            if let Some(ms) = moment.time_ms {
                options = options.with("timeStyle", if ms % 60_000 == 0 { "short" } else { "medium" });
            }
            let utc_ms = Moment { time_ms: moment.time_ms.or(Some(0)), ..moment }.instant(0)?;
            Platform::format_instant(&self.tag, utc_ms, &options)
        });
        formatted.unwrap_or_else(|| iso.into())
    }

    pub fn file_size(&self, bytes: i64) -> String {
        let (size, unit) = if bytes < 1 << 20 { (1 << 10, "kB") } else { (1 << 20, "MB") };
        let tenths = (bytes.saturating_mul(10).saturating_add(size / 2) / size).max(bytes.min(1));
        format!("{} {unit}", self.number(Decimal::scaled(tenths, -1)))
    }
}
