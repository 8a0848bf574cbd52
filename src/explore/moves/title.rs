//! A sequence in words.

use super::{Age, Aspect, Extra, Move, Place, Verb, Write};
use crate::protocol::operation::operation_name;

/// What should hold, and after which writes. Each move comes with whether the model refuses it.
pub fn of(moves: &[(&Move, bool)]) -> String {
    let Some(((last, is_refused), earlier)) = moves.split_last() else {
        return String::new();
    };
    let claim = match (last, is_refused) {
        (Move::Write(write), false) => format!("{} succeeds, as in the model,", request(write)),
        (Move::Write(write), true) => format!("{} is refused, as in the model,", request(write)),
        (Move::Look(aspect, place), _) => claim(*aspect, *place, *is_refused),
    };
    let writes = earlier.iter().filter_map(|(one, is_refused)| {
        let refused = if *is_refused { "a refused " } else { "" };
        Some(format!("{refused}{}", request(one.as_write()?)))
    });
    match Vec::from_iter(writes).join("; ") {
        writes if writes.is_empty() => format!("{claim} in an empty container"),
        writes => format!("{claim} after {writes}"),
    }
}

fn claim(aspect: Aspect, place: Place, is_refused: bool) -> String {
    let place = name(place);
    let (what, verb) = match (aspect, is_refused) {
        (Aspect::Existence, false) => return format!("A read finds {place}, as in the model,"),
        (Aspect::Diff, true) => {
            return format!("A page diff of {place} is refused, as in the model,");
        }
        (_, true) => return format!("A read does not find {place}, as in the model,"),
        (Aspect::Listing, _) => return "The listing matches the model".into(),
        (Aspect::Lease | Aspect::Metadata, _) => (aspect.word(), "matches"),
        (Aspect::Diff, _) => ("page diff", "matches"),
        (Aspect::Ranges, _) => ("page ranges", "match"),
        _ => (aspect.word(), "match"),
    };
    format!("The {what} of {place} {verb} the model")
}

fn name(Place { blob, age }: Place) -> String {
    match age {
        Age::Current => blob.to_string(),
        Age::Newest => format!("{blob}'s snapshot"),
        Age::Oldest => format!("{blob}'s oldest snapshot"),
        Age::Deleted => format!("{blob}'s deleted snapshot"),
    }
}

fn request(write: &Write) -> String {
    let mut text = operation_name(write.verb.operation().id());
    text += &match write.source {
        Some(source) => format!(" {} to {}", name(source), name(write.target)),
        None => format!(" {}", name(write.target)),
    };
    let bytes = || {
        let range = write.page_range();
        format!("bytes {}-{}", range.start, range.end - 1)
    };
    let action = match write.verb {
        Verb::WritePages | Verb::WritePagesFromUrl => (write.choice > 0).then(bytes),
        Verb::ClearPages => Some(format!("clear {}", bytes())),
        Verb::Resize => Some(format!("resize to {}", write.new_size())),
        Verb::Renumber => Some("sequence number".into()),
        Verb::DeleteSnapshots => Some("only its snapshots".into()),
        Verb::DeleteWithSnapshots => Some("and its snapshots".into()),
        verb => verb.is_about_the_lease().then(|| verb.word().into()),
    };
    let details = (action.as_deref().into_iter()).chain(write.extras.iter().map(|own| extra(*own)));
    match Vec::from_iter(details).join(", ") {
        details if details.is_empty() => text,
        details => format!("{text} ({details})"),
    }
}

fn extra(extra: Extra) -> &'static str {
    match extra {
        Extra::Metadata => "with metadata",
        Extra::Properties => "with properties",
        Extra::Tags => "with tags",
        Extra::LeaseId => "with the lease id",
        Extra::NoLeaseId => "with no lease id",
        Extra::OtherLeaseId => "with another lease id",
        Extra::IfEtag => "If-Match its ETag",
        Extra::IfStaleEtag => "If-Match a stale ETag",
        Extra::IfNotEtag => "If-None-Match its ETag",
        Extra::IfNotStaleEtag => "If-None-Match a stale ETag",
        Extra::IfNew => "If-None-Match *",
        Extra::IfTags => "a met tag condition",
        Extra::IfOtherTags => "an unmet tag condition",
        Extra::IfPosition => "a met position condition",
        Extra::IfOtherPosition => "an unmet position condition",
    }
}
