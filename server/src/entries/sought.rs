//! Whether a text mentions a person's address, name or phone number, however either is written.

use crate::basics::error::{Error, Result};
use icu_normalizer::{ComposingNormalizerBorrowed, DecomposingNormalizerBorrowed};
use std::ops::Range;

const AROUND_BYTES: usize = 60;
const FEWEST_DIGITS: usize = 6;
const LONGEST_COUNTRY_CODE: usize = 3;

pub enum Sought {
    /// Folded.
    Words(String),
    /// Without the zeros at its start.
    Number { digits: String, has_country_code: bool },
}

impl Sought {
    pub fn new(written: &str) -> Result<Self> {
        let words = folded(written);
        // Pasted from an email, an address has a name and brackets around it.
        let address = words.split([' ', '<', '>', '"', ',', ';', ':']).find(|part| part.contains('@'));
        let words = address.map_or(words.clone(), String::from);
        if !(2..=500).contains(&words.chars().count()) {
            return Err(Error::invalid("Give an address, a name or a number of 2 to 500 characters."));
        }
        let digits: String = words.replace("(0)", "").chars().filter(char::is_ascii_digit).collect();
        let significant = digits.trim_start_matches('0');
        if significant.len() < FEWEST_DIGITS || !words.chars().all(is_in_phone_number) {
            return Ok(Self::Words(words));
        }
        let has_country_code = words.contains('+') || digits.starts_with("00");
        Ok(Self::Number { digits: significant.into(), has_country_code })
    }

    /// The text around the first mention, folded.
    pub fn excerpt_of(&self, text: &str) -> Option<String> {
        // A link may hold an address.
        let decoded = || percent_encoding::percent_decode_str(text).decode_utf8_lossy();
        self.find(&folded(text)).or_else(|| text.contains('%').then(|| self.find(&folded(&decoded())))?)
    }

    fn find(&self, text: &str) -> Option<String> {
        let found = match self {
            Self::Words(words) => {
                let mut places = text.match_indices(words).map(|(at, _)| at..at + words.len());
                places.find(|place| stands_alone(text, place))
            }
            Self::Number { digits, has_country_code } => find_number(text, digits, *has_country_code),
        }?;
        let start = text.floor_char_boundary(found.start.saturating_sub(AROUND_BYTES));
        Some(text[start..text.floor_char_boundary(found.end + AROUND_BYTES)].into())
    }
}

/// In lower case, with no accents, and with one kind of space, apostrophe and dash.
fn folded(text: &str) -> String {
    let spaced = text.split_whitespace().collect::<Vec<_>>().join(" ").to_lowercase();
    if spaced.is_ascii() {
        return spaced;
    }
    let apart = DecomposingNormalizerBorrowed::new_nfkd().normalize_iter(spaced.chars());
    let plain = apart.filter(|letter| !('\u{300}'..='\u{36f}').contains(letter)).map(|letter| match letter {
        '’' | '‘' | 'ʼ' => '\'',
        '\u{2010}'..='\u{2015}' | '−' => '-',
        other => other,
    });
    ComposingNormalizerBorrowed::new_nfc().normalize_iter(plain).collect()
}

fn is_in_phone_number(letter: char) -> bool {
    letter.is_ascii_digit() || " +-()./".contains(letter)
}

/// It starts and ends with a group of digits, since other numbers may stand beside it.
fn find_number(text: &str, sought: &str, has_country_code: bool) -> Option<Range<usize>> {
    let ends_like = |longer: &str, shorter: &str| {
        shorter.len() >= FEWEST_DIGITS
            && longer.ends_with(shorter)
            && longer.len() - shorter.len() <= LONGEST_COUNTRY_CODE
    };
    let (bytes, room) = (text.as_bytes(), 4 * (sought.len() + LONGEST_COUNTRY_CODE));
    let is_digit = |at: usize| bytes.get(at).is_some_and(u8::is_ascii_digit);
    for start in (0..bytes.len()).filter(|&at| is_digit(at) && (at == 0 || !is_digit(at - 1))) {
        let mut digits = String::new();
        for at in (start..bytes.len()).take(room).take_while(|&at| is_in_phone_number(bytes[at].into())) {
            let is_skipped = bytes[at] == b'0' && (digits.is_empty() || bytes[at - 1..].starts_with(b"(0)"));
            if !is_digit(at) || is_skipped {
                continue;
            }
            digits.push(bytes[at].into());
            if !is_digit(at + 1)
                && (ends_like(&digits, sought) || has_country_code && ends_like(sought, &digits))
            {
                return Some(start..at + 1);
            }
        }
    }
    None
}

/// `ann@example.com` is not in `jo.ann@example.com`, nor in `ann@example.com.au`.
fn stands_alone(text: &str, place: &Range<usize>) -> bool {
    // Thai to Burmese, Khmer, and the scripts of East Asia need no space around a name.
    let is_unspaced =
        |letter| matches!(letter, '\u{e00}'..='\u{109f}' | '\u{1780}'..='\u{17ff}' | '\u{2e80}'..);
    let is_of_word = |letter: char| letter.is_alphanumeric() && !is_unspaced(letter);
    let is_address = text[place.clone()].contains('@');
    let goes_on = |beside: &mut dyn Iterator<Item = char>, joiners: &str| match beside.next() {
        Some(sign) if is_address && joiners.contains(sign) => beside.next().is_some_and(is_of_word),
        next => next.is_some_and(is_of_word),
    };
    !goes_on(&mut text[..place.start].chars().rev(), "._-+'")
        && !goes_on(&mut text[place.end..].chars(), ".-")
}

#[cfg(test)]
mod tests {
    fn check(sought: &str, mentions: &[&str], others: &[&str]) {
        let wanted = super::Sought::new(sought).unwrap();
        for text in mentions.iter().chain(others) {
            assert_eq!(wanted.excerpt_of(text).is_some(), mentions.contains(text), "{sought} in {text}");
        }
    }

    #[test]
    fn a_phone_number_is_found_however_it_is_written_and_not_inside_another() {
        let ways = [
            "+44 (0)20 7946 0000",
            "0044 2079460000",
            "020–7946–0000",
            "Call 020 7946 0000 (9-5)",
            "020 7946 0000 / 07700 900123",
            "Flat 3\n020 7946 0000",
        ];
        for sought in &ways[..3] {
            check(
                sought,
                &ways,
                &["order 9920794600001", "0121 7946 0000", "020 7946 0001", "020 7946, 0000"],
            );
        }
    }

    #[test]
    fn an_address_is_found_in_a_link_and_not_in_a_longer_one() {
        check("Neil <neil@example.com>", &["neil@example.com"], &["Neil"]);
        let others = ["o'neil@example.com", "jo.neil@example.com", "neil@example.com.au"];
        check(
            "neil@example.com",
            &["'Neil@example.com'", "?to=neil%40example.com", "neil@example.com's"],
            &others,
        );
    }

    #[test]
    fn a_name_is_found_whatever_its_accents_and_apostrophes() {
        check("Sean O'Neil", &["Seán  O’Neil"], &["Sean O'Neill"]);
        check("José", &["Jose\u{301}", "JOSE"], &["Joseph"]);
        check("ilker", &["İlker"], &[]);
        check("Kim Chi", &[], &["Kim Chiến"]);
        check("王伟", &["我是王伟的朋友"], &[]);
    }
}
