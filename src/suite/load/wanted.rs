//! The part of a suite that is worth reading.

use super::source::Source;

/// The starts of the ids of the wanted cases, or none for all cases. Some others may be read as well.
#[derive(Debug, Default)]
pub struct Wanted(Vec<String>);

impl Wanted {
    pub fn starting_with<'a>(starts: impl IntoIterator<Item = &'a str>) -> Self {
        Self(starts.into_iter().map(str::to_owned).collect())
    }

    /// `fits` gets each start's operation, and what follows its slash if it has one.
    fn any(&self, fits: impl Fn(&str, Option<&str>) -> bool) -> bool {
        self.0.is_empty()
            || self.0.iter().any(|start| match start.split_once('/') {
                Some((operation, own_id)) => fits(operation, Some(own_id)),
                None => fits(start, None),
            })
    }

    pub(super) fn may_hold_operation(&self, id: &str) -> bool {
        self.any(|operation, own_id| match own_id {
            Some(_) => id == operation,
            None => id.starts_with(operation),
        })
    }

    /// `start` is that of a case's id within its operation.
    pub(super) fn may_hold_own_id(&self, start: &str) -> bool {
        self.any(|_, own_id| own_id.is_none_or(|id| id.starts_with(start) || start.starts_with(id)))
    }

    /// An embedded file that is about one operation is named after it. Those in `shared/` name theirs by id.
    pub(super) fn may_need(&self, embedded: &Source) -> bool {
        let text = embedded.text.as_deref().ok();
        let shared = text.filter(|_| embedded.name.contains("/shared/"));
        self.any(|operation, _| {
            embedded.name.contains(operation) || shared.is_some_and(|text| text.contains(operation))
        })
    }

    pub(super) fn is_all(&self) -> bool {
        self.0.is_empty()
    }
}
