//! Says which real clients will work on the endpoint, from the report's data alone.

pub mod needs;
pub mod sign;

use std::io;

use self::needs::{Client, NEEDS, Needs};
use self::sign::Sign;
use super::Report;
use super::causes::Cause;
use super::model::{CaseResult, Outcome};
use super::store::Brief;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Verdict {
    Works,
    Unknown,
    Breaks,
}

impl Verdict {
    pub fn name(self) -> &'static str {
        match self {
            Self::Works => "works",
            Self::Unknown => "unknown",
            Self::Breaks => "breaks",
        }
    }
}

pub struct Prospect<'n> {
    pub client: &'n Client,
    pub verdict: Verdict,
    /// None where the run did not find out.
    pub is_version_accepted: Option<bool>,
    /// The sorted ids of the report's cases that give the verdict.
    pub cases: Vec<&'n str>,
}

impl Prospect<'_> {
    /// Those that break it or keep it unknown, the most important first.
    pub fn causes<'c, 'r>(&self, causes: &'c [Cause<'r>]) -> Vec<&'c Cause<'r>> {
        let is_own = |case: &&Brief| self.cases.contains(&&*case.id);
        let telling = causes.iter().filter(|_| self.verdict != Verdict::Works);
        (telling.filter(|cause| cause.cases.iter().any(is_own))).collect()
    }
}

impl CaseResult {
    /// Whether it fails in a way that was seen to break a real client.
    pub fn breaks_a_client(&self) -> bool {
        let is_known = |sign: &Sign| NEEDS.signs.iter().any(|need| need.sign == *sign);
        Sign::all_in(self).iter().any(|(_, sign)| is_known(sign))
    }
}

impl Report {
    pub fn clients(&self) -> io::Result<Vec<Prospect<'static>>> {
        self.clients_by(&NEEDS)
    }

    pub fn clients_by<'n>(&self, needs: &'n Needs) -> io::Result<Vec<Prospect<'n>>> {
        let verdicts = needs.signs.iter().map(|need| self.look_for(&need.sign));
        let verdicts = verdicts.collect::<io::Result<Vec<_>>>()?;
        let prospect = |client: &'n Client| {
            let own = (needs.signs.iter().zip(&verdicts))
                .filter(|(need, _)| need.breaks.contains(&client.name));
            let is_version_accepted = self.run.accepted_versions.get(&client.api_version).copied();
            let by_version = match is_version_accepted {
                Some(true) => Verdict::Works,
                Some(false) => Verdict::Breaks,
                None => Verdict::Unknown,
            };
            let verdict = (own.clone()).fold(by_version, |worst, (_, own)| worst.max(*own));
            let telling = own.filter(|(_, own)| **own == verdict);
            let mut cases: Vec<&str> = telling.map(|(need, _)| &*need.sign.case).collect();
            cases.dedup();
            cases.retain(|id| self.runs_of(id).next().is_some());
            Prospect {
                client,
                verdict,
                is_version_accepted,
                cases,
            }
        };
        Ok(needs.clients.iter().map(prospect).collect())
    }

    fn runs_of(&self, id: &str) -> impl Iterator<Item = &Brief> {
        let first = self.cases.partition_point(|case| *case.id < *id);
        (self.cases[first..].iter()).take_while(move |case| *case.id == *id)
    }

    /// A case that ran at several API versions goes by the worst of those that can tell.
    fn look_for(&self, sign: &Sign) -> io::Result<Verdict> {
        let mut verdict = Verdict::Unknown;
        for brief in self.runs_of(&sign.case) {
            match brief.outcome {
                Outcome::Pass => verdict = Verdict::Works,
                // An error may be the network's or the account's.
                Outcome::Skipped | Outcome::Error => {}
                Outcome::Fail | Outcome::Unsupported | Outcome::Blocked => {
                    let case = brief.load()?;
                    if Sign::all_in(&case).iter().any(|(_, shown)| shown == sign) {
                        return Ok(Verdict::Breaks);
                    }
                    if sign.was_looked_for(&case) {
                        verdict = Verdict::Works;
                    }
                }
            }
        }
        Ok(verdict)
    }
}
