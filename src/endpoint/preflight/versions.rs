//! Asks an endpoint which API versions it accepts.

use std::collections::{BTreeMap, BTreeSet};

use crate::endpoint::transport::response::Response;
use crate::endpoint::{Target, TargetError};
use crate::protocol::version::{ApiVersion, VersionChoice};

/// Any other trouble is not about the version, and is left for the requests that follow to meet.
fn refuses_version(response: &Response) -> bool {
    matches!(response.status, 400 | 501)
}

impl Target {
    pub async fn refuses(&self, version: ApiVersion) -> bool {
        let answer = self
            .send_patiently(&self.harmless_request(None, version))
            .await;
        // An outage may give 501 at every version.
        let container = self.names.container();
        answer.is_ok_and(|response| refuses_version(&response))
            && (self.outage(&container, ApiVersion::DEFAULT).await).is_none()
    }

    /// Whether each version is accepted. One whose answer does not tell is left out.
    pub async fn try_versions(
        &self,
        versions: BTreeSet<ApiVersion>,
        control: ApiVersion,
    ) -> BTreeMap<ApiVersion, bool> {
        let ask = async |version| {
            let request = self.harmless_request(None, version);
            self.send_patiently(&request).await.ok()
        };
        let accepts = |answer: Response| answer.status == 404 || answer.is_success();
        let mut found = BTreeMap::new();
        for version in versions {
            let Some(answer) = ask(version).await else {
                break;
            };
            if refuses_version(&answer) && ask(control).await.is_some_and(accepts) {
                found.insert(version, false);
            } else if accepts(answer) {
                found.insert(version, true);
            }
        }
        found
    }

    /// What `latest` stands for. It asks only if that is among the choices.
    pub async fn latest(&mut self, choices: &[VersionChoice]) -> Result<ApiVersion, TargetError> {
        if choices.contains(&VersionChoice::Latest) {
            for &version in ApiVersion::KNOWN.iter().rev() {
                if !refuses_version(
                    &self
                        .send_first(&self.harmless_request(None, version))
                        .await?,
                ) {
                    return Ok(version);
                }
            }
        }
        // Where every version is refused, the preflight says why.
        Ok(ApiVersion::DEFAULT)
    }
}
