use std::fmt;

pub(crate) type Result<T> = std::result::Result<T, Error>;

/// Why an input was refused: a kind for programs, a sentence for people, and an id and values to
/// translate that sentence by.
///
/// ```
/// use gray_partitions::{ErrorKind, Partition};
///
/// let error = "8 6 2".parse::<Partition>().unwrap_err();
/// assert_eq!(error.kind(), ErrorKind::Syntax);
/// assert_eq!(error.to_string(), "6 is not a power of two.");
/// assert_eq!(error.id(), "not-a-power-of-two");
/// assert!(error.values().eq([("part", "6")]));
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Error(Box<Details>);

/// Boxed, because a small `Result` takes far less code to pass on.
#[derive(Clone, Debug, PartialEq, Eq)]
struct Details {
    kind: ErrorKind,
    id: &'static str,
    message: String,
    values: Vec<(&'static str, String)>,
    cause: Option<Error>,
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

/// Makes an error from its kind, its id, its English, and the variables that the English names.
/// The translations' template is extracted from these calls.
macro_rules! error {
    ($kind:ident, $id:literal, $english:literal $(, $value:ident)*) => {
        $crate::error::Error::new(
            $crate::error::ErrorKind::$kind,
            $id,
            $english,
            &[$((stringify!($value), &$value)),*],
        )
    };
}
pub(crate) use error;

impl Error {
    /// Which kind of mistake this is.
    pub fn kind(&self) -> ErrorKind {
        self.0.kind
    }

    /// Names the message. It stays the same from release to release, even if the wording changes.
    pub fn id(&self) -> &'static str {
        self.0.id
    }

    /// The name and the text of each value in the message.
    pub fn values(&self) -> impl Iterator<Item = (&'static str, &str)> {
        self.0.values.iter().map(|(name, text)| (*name, text.as_str()))
    }

    /// Fills in each `{name}` here, since a `format!` for each message would make the wasm larger.
    pub(crate) fn new(
        kind: ErrorKind,
        id: &'static str,
        english: &'static str,
        values: &[(&'static str, &dyn fmt::Display)],
    ) -> Self {
        let values: Vec<_> = values.iter().map(|(name, value)| (*name, value.to_string())).collect();
        let mut message = String::new();
        for piece in english.split(['{', '}']) {
            message.push_str(values.iter().find(|(name, _)| *name == piece).map_or(piece, |(_, text)| text));
        }
        Self(Box::new(Details { kind, id, message, values, cause: None }))
    }

    /// Records the error whose message is this one's value named `reason`.
    pub(crate) fn caused_by(mut self, cause: Self) -> Self {
        self.0.cause = Some(cause);
        self
    }

    #[cfg(feature = "wasm")]
    pub(crate) fn into_cause(self) -> Option<Self> {
        self.0.cause
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.0.message)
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
