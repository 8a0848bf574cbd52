//! One attempt at one case: the parts that its fixtures and steps work with.

pub mod findings;
pub mod purpose;
pub mod record;
pub mod scope;
pub mod transcript;
pub mod variables;
pub mod verdict;

use self::findings::Findings;
use self::purpose::Purpose;
use self::transcript::Transcript;
use self::variables::Variables;
use self::verdict::Judge;
use super::Runner;
use super::account_settings::Hold;
use super::halt::Halt;
use super::schedule::slot::Slot;
use super::sending::listing;
use super::sending::sender::Sender;
use crate::check::{self, Difference};
use crate::endpoint::Target;
use crate::endpoint::transport::Connection;
use crate::endpoint::transport::outgoing::Outgoing;
use crate::endpoint::transport::response::Response;
use crate::protocol::version::ApiVersion;
use crate::suite::case::Case;
use crate::suite::expect::Expect;

pub struct Session<'a, 's> {
    pub target: &'a Target,
    pub case: &'a Case,
    pub version: ApiVersion,
    pub container: String,
    pub variables: Variables<'a>,
    pub sender: Sender<'s>,
    pub transcript: Transcript<'a>,
    pub findings: Findings,
    pub slot: &'s Slot<'a>,
}

impl<'a, 's> Session<'a, 's> {
    pub fn new(
        runner: &'a Runner,
        case: &'a Case,
        version: ApiVersion,
        slot: &'s Slot<'a>,
        connection: Connection,
        hold: Option<&'s Hold<'s>>,
    ) -> Self {
        let (target, container) = (&runner.target, runner.target.names.container());
        Self {
            variables: Variables::new(target, case, version, &container),
            sender: Sender::new(runner, container.clone(), version, connection, hold),
            transcript: Transcript::new(&target.redactor),
            findings: Findings::default(),
            target,
            case,
            version,
            container,
            slot,
        }
    }

    pub fn judge(&self) -> Judge<'_> {
        Judge {
            case: self.case,
            target: self.target,
            transcript: &self.transcript,
        }
    }

    pub async fn send(&self, request: &Outgoing, purpose: Purpose<'_>) -> Result<Response, Halt> {
        let send =
            async |request: &Outgoing| self.sender.send(request, purpose, &self.transcript).await;
        let mut response = send(request).await?;
        if listing::has_more(request, &response) {
            response = Box::pin(listing::fill_page(request, response, send)).await?;
        }
        self.variables.note_server_date(&response);
        Ok(response)
    }

    /// Sends a request of the runner's own making, whose answer must be as expected.
    pub async fn ask(&self, request: &Outgoing, purpose: Purpose<'_>) -> Result<Response, Halt> {
        let response = self.send(request, purpose).await?;
        let differences = self.compare(purpose.expect, &response, purpose)?;
        self.judge()
            .settle(request, &response, purpose, differences, None)?;
        Ok(response)
    }

    pub fn compare(
        &self,
        expect: &Expect,
        response: &Response,
        purpose: Purpose,
    ) -> Result<Vec<Difference>, Halt> {
        let scope = self.variables.scope_at(purpose.index);
        Ok(check::compare(
            expect,
            response,
            &*scope,
            &self.target.redactor,
        )?)
    }
}
