use std::fmt;

pub(crate) type Result<T> = std::result::Result<T, Error>;

/// Why an input was refused: a kind for programs, and a sentence for people.
///
/// ```
/// use gray_partitions::{ErrorKind, Partition};
///
/// let error = "8 6 2".parse::<Partition>().unwrap_err();
/// assert_eq!(error.kind(), ErrorKind::Syntax);
/// assert_eq!(error.to_string(), "6 is not a power of two.");
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Error {
    kind: ErrorKind,
    message: String,
}

/// The kinds of [`Error`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum ErrorKind {
    /// The input is not a number or a binary partition, or can be read in two ways.
    Syntax,
    /// The value has no place here: it is negative, a fraction, or outside the sequence.
    Range,
    /// The value makes sense, but is past a limit of this library.
    Limit,
}

impl Error {
    /// Which kind of mistake this is.
    pub fn kind(&self) -> ErrorKind {
        self.kind
    }

    pub(crate) fn syntax(message: impl Into<String>) -> Self {
        Self { kind: ErrorKind::Syntax, message: message.into() }
    }

    pub(crate) fn range(message: impl Into<String>) -> Self {
        Self { kind: ErrorKind::Range, message: message.into() }
    }

    pub(crate) fn limit(message: impl Into<String>) -> Self {
        Self { kind: ErrorKind::Limit, message: message.into() }
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.message)
    }
}

impl std::error::Error for Error {}

/// As `split_at`, whose message for a bad index would add 3 kB of character tables to the script.
pub(crate) fn cut(text: &str, at: usize) -> (&str, &str) {
    text.split_at_checked(at).expect("a cut between two characters")
}

/// Shortens text for quoting in a message.
pub(crate) fn excerpt(text: &str) -> String {
    const LONGEST: usize = 40;
    match text.char_indices().nth(LONGEST) {
        Some((end, _)) => format!("{}…", cut(text, end).0),
        None => text.into(),
    }
}
