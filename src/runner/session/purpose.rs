//! Why a request is sent, and what its answer must be.

use crate::report::model::Role;
use crate::suite::case::input::Input;
use crate::suite::case::step::Call;
use crate::suite::expect::Expect;
use crate::support::location::Location;

#[derive(Clone, Copy)]
pub struct Purpose<'p> {
    pub role: Role,
    /// Whether a wrong answer is a verdict on the rule, or only keeps it from being judged.
    pub is_judged: bool,
    pub is_example: bool,
    pub is_concurrent: bool,
    /// `${index}`, within a repeat.
    pub index: Option<u32>,
    pub location: &'p Location,
    pub effect_of: Option<&'p Location>,
    pub varies: &'p [Input],
    pub expect: &'p Expect,
}

impl<'p> Purpose<'p> {
    /// For a request of the runner's own making.
    pub fn unjudged(role: Role, location: &'p Location, expect: &'p Expect) -> Self {
        Self {
            role,
            is_judged: false,
            is_example: false,
            is_concurrent: false,
            index: None,
            location,
            effect_of: None,
            varies: &[],
            expect,
        }
    }
}

/// What the steps around a step make of it.
#[derive(Clone, Copy)]
pub struct StepContext<'c> {
    pub role: Role,
    pub is_judged: bool,
    pub is_concurrent: bool,
    pub index: Option<u32>,
    /// Within an example's effect: the user's own step, which may have changed what the example does.
    pub effect_of: Option<&'c Location>,
}

impl<'c> StepContext<'c> {
    pub const TOP: Self = Self {
        role: Role::Step,
        is_judged: true,
        is_concurrent: false,
        index: None,
        effect_of: None,
    };

    pub fn purpose(self, call: &'c Call) -> Purpose<'c> {
        let Self {
            role,
            is_judged,
            is_concurrent,
            index,
            effect_of,
        } = self;
        Purpose {
            role,
            is_judged,
            is_concurrent,
            index,
            effect_of,
            varies: &call.varies,
            is_example: call.is_example,
            location: &call.location,
            expect: &call.expect,
        }
    }
}
