//! What a failure means and what to do about it, for someone who does not read status codes.

/// The first whose words are in the detail, in lower case, applies.
const BY_WORDS: &[(&str, &str)] = &[
    (
        "quire_smtp_url",
        "The server has no mail server to send through. Ask whoever runs it to set one. The emails are kept until then.",
    ),
    (
        "mail server cannot be used",
        "The mail server is down, or refuses this server's login. Ask whoever runs the server to check its mail settings.",
    ),
    ("mail server did not answer", "The mail server is slow or down."),
    (
        "mail server objected",
        "The mail server did not accept the email. Check the recipients' addresses, and that the sender's is one that you may use.",
    ),
    (
        "allow-destination",
        "The address must start with https:// and be on the public internet. For one inside your network, ask whoever runs the server to allow it.",
    ),
    ("only for examples", "The address is still the one from an example. Write your own."),
    (
        "there is no destination",
        "A rule or setting names a destination that was renamed or deleted. Add it under Destinations, or correct the name.",
    ),
    ("no answer within", "The receiving service is too slow, or is down."),
    ("certificate", "The receiving service's security certificate is not valid. Tell whoever runs it."),
    ("lookup", "The address's domain does not exist. Check its spelling."),
    (
        "connection failed",
        "The receiving service cannot be reached. It may be down, or the address may be wrong.",
    ),
    (
        "file could not be read",
        "The place where uploaded files are kept is out of reach. Tell whoever runs the server.",
    ),
];

fn by_status(status: u16) -> &'static str {
    match status {
        300..=399 => "The address has moved. Write the new one.",
        401 | 403 => {
            "The receiving service refused the key. Check the secret header, or make a new address there."
        }
        404 | 410 => "Nothing is at that address. It may be mistyped, or deleted in the receiving service.",
        413 => "The answers are too large for the receiving service.",
        408 | 425 | 429 => "The receiving service is busy, and asked for a pause.",
        500.. => "The receiving service has a fault of its own.",
        _ => {
            "The receiving service did not accept the message. Check that the address is meant for this kind of message."
        }
    }
}

/// `detail` is how an attempt failed. Some say all that there is to say.
pub fn about(detail: &str) -> Option<&'static str> {
    let detail = detail.trim_start_matches("Given up after three days. ").to_lowercase();
    // What follows a status is the receiver's own text.
    if let Some(status) = detail.strip_prefix("http ").and_then(|rest| rest.get(..3)?.parse().ok()) {
        return Some(by_status(status));
    }
    BY_WORDS.iter().find(|(words, _)| detail.contains(words)).map(|&(_, advice)| advice)
}
