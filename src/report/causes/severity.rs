//! How much a fault costs a user.

/// The worst is first.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Severity {
    /// Data is lost, changed or read wrongly, or no answer comes.
    Data,
    /// A credential, a lease, a condition or a snapshot's immutability does not hold.
    Guard,
    ValidRefused,
    WrongRefusal,
    /// An invalid request is accepted, and does what it seems to ask.
    InvalidAccepted,
    Detail,
    Unjudged,
}

impl Severity {
    /// Counted from 1. None where nothing was judged.
    pub fn number(self) -> Option<u8> {
        (self != Self::Unjudged).then_some(self as u8 + 1)
    }

    /// What the endpoint does, in words that follow its name.
    pub fn name(self) -> &'static str {
        match self {
            Self::Data => "damages or misreads data",
            Self::Guard => "does not guard",
            Self::ValidRefused => "refuses valid requests",
            Self::WrongRefusal => "refuses in the wrong way",
            Self::InvalidAccepted => "accepts invalid requests",
            Self::Detail => "differs in a header or element",
            Self::Unjudged => "could not be judged",
        }
    }
}
