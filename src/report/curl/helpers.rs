//! The shell functions that a script may call. It holds only those that it uses.

/// In the order of the script; each may use only those before it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Helper {
    Key,
    Token,
    Header,
    Element,
    Encoded,
    Clock,
    Shifted,
    Hmac,
    Signed,
    Pattern,
}

impl Helper {
    pub fn needs(self) -> &'static [Self] {
        match self {
            Self::Shifted => &[Self::Clock],
            Self::Signed => &[Self::Clock, Self::Encoded, Self::Hmac],
            _ => &[],
        }
    }

    pub fn source(self) -> &'static str {
        match self {
            Self::Key => {
                r#": "${AZURE_STORAGE_KEY:?is needed, as this case signs requests of its own}""#
            }
            Self::Token => {
                r#": "${BLOBSPEC_BEARER_TOKEN:?is needed, as this case sends a bearer token}""#
            }
            Self::Header => {
                r#"header() { grep -i "^$1:" "$out/head" | sed 's/^[^:]*: *//' | tr -d '"\r'; }"#
            }
            Self::Element => {
                r#"element() { tr '<' '\n' <"$out/body" | sed -n "s/^$1>//p" | sed -n "$2p"; }"#
            }
            Self::Encoded => {
                r#"encoded() { printf %s "$1" | od -An -v -tx1 | xargs printf %%%s; }"#
            }
            Self::Clock => {
                r#"clock() { LC_ALL=C date -u -d "@$1" "${2:-+%a, %d %b %Y %T GMT}" 2>/dev/null || LC_ALL=C date -u -r "$1" "${2:-+%a, %d %b %Y %T GMT}"; }"#
            }
            Self::Shifted => {
                r#"shifted() { clock $(($(date -d "$1" +%s 2>/dev/null || LC_ALL=C date -juf '%a, %d %b %Y %T GMT' "$1" +%s) + $2)); }"#
            }
            Self::Hmac => {
                r#"hmac() { printf %b "$1" | openssl dgst -sha256 -binary -mac HMAC -macopt "hexkey:$(printf %s "$AZURE_STORAGE_KEY" | base64 -d | od -An -v -tx1 | tr -d ' \n')" | base64; }"#
            }
            Self::Signed => concat!(
                r#"expiry=$(clock $(($(date +%s) + 3600)) +%FT%TZ)"#,
                "\n",
                r#"signed() { if [ -n "${AZURE_STORAGE_KEY-}" ]; then printf '%s&%s=%s' "$1" sig "$(encoded "$(hmac "$2")")"; else printf %s "$sas"; fi; }"#,
            ),
            Self::Pattern => {
                r#"pattern() { seq -f "$1:%010.0f" $(($2 - $2 % 16)) 16 $(($2 + $3 - 1)) | tail -c +$(($2 % 16 + 1)) | head -c "$3"; }"#
            }
        }
    }
}
