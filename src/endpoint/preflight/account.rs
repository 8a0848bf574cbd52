//! Asks an endpoint what kind of account it is.

use http::Method;

use super::capabilities::SoftDelete;
use crate::endpoint::Target;
use crate::endpoint::service_properties::ServiceProperties;
use crate::endpoint::transport::outgoing::Outgoing;
use crate::endpoint::transport::response::Response;
use crate::protocol::profile::Profile;
use crate::protocol::version::ApiVersion;

/// The first at which Get Account Information tells of a hierarchical namespace.
const TELLS_NAMESPACE: ApiVersion = ApiVersion::new(2019, 7, 7);
/// One at which it takes a bearer token.
const TAKES_TOKEN: ApiVersion = ApiVersion::new(2024, 8, 4);

impl Target {
    /// An endpoint that does not tell is taken to be a standard account, except where that could cost money.
    pub async fn ask_what_it_is(&mut self, version: ApiVersion) {
        let mut information = self
            .properties("account", version.max(TELLS_NAMESPACE))
            .await;
        if information
            .as_ref()
            .is_some_and(|response| !response.is_success())
            && version < TAKES_TOKEN
        {
            information = self.properties("account", TAKES_TOKEN).await;
        }
        let told = information
            .filter(Response::is_success)
            .and_then(|response| {
                let header = |name| response.header(name).unwrap_or_default();
                let sku = response.header("x-ms-sku-name")?;
                let is_hierarchical = header("x-ms-is-hns-enabled").eq_ignore_ascii_case("true");
                Some((
                    Profile::detect(&sku, &header("x-ms-account-kind"), is_hierarchical),
                    sku.ends_with("ZRS"),
                ))
            });
        let soft_delete = self.soft_delete(version).await;
        self.may_have_settings = soft_delete.is_some();
        let capabilities = &mut self.capabilities;
        capabilities.soft_delete = soft_delete.unwrap_or(SoftDelete::Off);
        capabilities.may_bill_by_size =
            !self.is_profile_given || capabilities.profile == Profile::Premium;
        if let Some((profile, is_zone_redundant)) = told {
            capabilities.is_zone_redundant = is_zone_redundant;
            capabilities.may_bill_by_size = profile == Profile::Premium;
            if !self.is_profile_given {
                capabilities.profile = profile;
            }
        }
    }

    async fn properties(&self, restype: &str, version: ApiVersion) -> Option<Response> {
        let query = format!("restype={restype}&comp=properties");
        self.send_patiently(&Outgoing::new(Method::GET, "/", &query, version))
            .await
            .ok()
    }

    /// None where it has no service properties.
    async fn soft_delete(&self, version: ApiVersion) -> Option<SoftDelete> {
        let answer = self
            .properties("service", version.max(TELLS_NAMESPACE))
            .await;
        let Some(response) = answer.filter(|response| !response.refuses_credential()) else {
            return Some(SoftDelete::Unknown);
        };
        Some(ServiceProperties::parse(&response.body.start)?.soft_delete())
    }
}
