//! Get and Set Blob Service Properties, and Get Blob Service Stats.

use crate::builtin::store::Account;
use crate::builtin::store::service::{CorsRule, Logging, Metrics, ServiceSettings};
use crate::builtin::wire::{Answer, Call, Code, Error, Result, Xml};
use crate::protocol::version::ApiVersion;
use crate::protocol::xml::Element;

const ROOT: &str = "StorageServiceProperties";
const ANALYTICS_VERSION: &str = "1.0";
const MAX_RETENTION_DAYS: u32 = 365;
const MAX_RULES: usize = 5;
const MAX_RULES_BYTES: usize = 2048;
const MAX_ITEMS: usize = 64;
const MAX_PREFIXES: usize = 2;
const MAX_ITEM_LENGTH: usize = 256;
const METHODS: [&str; 8] = [
    "DELETE", "GET", "HEAD", "MERGE", "POST", "OPTIONS", "PUT", "PATCH",
];
const WEBSITE_DOCUMENTS: [&str; 3] = [
    "IndexDocument",
    "ErrorDocument404Path",
    "DefaultIndexDocumentPath",
];

pub fn set_properties(account: &mut Account, call: &Call) -> Result<Answer> {
    let root = Element::parse(&call.body).map_err(invalid)?;
    // Azure refuses `<Root />`, though it takes `<Root></Root>`.
    if root.name != ROOT || call.body.trim_ascii_end().ends_with(b"/>") {
        return Err(invalid(format!("The body must be {ROOT} with a setting.")));
    }
    let mut settings = account.service.clone();
    let has_cors = call.since(2013, 8, 15);
    for section in &root.children {
        match section.name.as_str() {
            "Logging" => settings.logging = read_logging(section)?,
            "Metrics" if !has_cors => settings.hour_metrics = read_metrics(section)?,
            "HourMetrics" if has_cors => settings.hour_metrics = read_metrics(section)?,
            "MinuteMetrics" if has_cors => settings.minute_metrics = read_metrics(section)?,
            "Cors" if has_cors => settings.cors = read_cors(section)?,
            "DeleteRetentionPolicy" if call.since(2017, 7, 29) => {
                settings.retention_days = read_retention(section)?;
                settings.allows_permanent_delete = section.child("AllowPermanentDelete").is_some()
                    && flag(section, "AllowPermanentDelete")?;
            }
            "StaticWebsite" if call.since(2018, 3, 28) => settings.website = read_website(section)?,
            "DefaultServiceVersion" if call.since(2011, 8, 18) => {
                let version = section.text.trim().parse().ok();
                let version = version.filter(|version| ApiVersion::KNOWN.contains(version));
                settings.default_version = Some(version.ok_or_else(|| invalid_value(section))?);
            }
            name => return Err(invalid(format!("{name} is no setting of this version."))),
        }
    }
    account.service = settings;
    Ok(Answer::new(202))
}

fn invalid(reason: impl ToString) -> Error {
    Error::from(Code::InvalidXmlDocument).detail("Reason", reason)
}

fn invalid_value(element: &Element) -> Error {
    Error::from(Code::InvalidXmlNodeValue)
        .detail("XmlNodeName", &element.name)
        .detail("XmlNodeValue", &element.text)
}

fn child<'e>(parent: &'e Element, name: &str) -> Result<&'e Element> {
    let missing = || invalid(format!("{} lacks {name}.", parent.name));
    parent.child(name).ok_or_else(missing)
}

fn value<T: std::str::FromStr>(parent: &Element, name: &str) -> Result<T> {
    let text = child(parent, name)?.text.trim().to_ascii_lowercase();
    text.parse()
        .map_err(|_| invalid(format!("{name} has a value that it cannot take.")))
}

fn flag(parent: &Element, name: &str) -> Result<bool> {
    value(parent, name)
}

fn read_retention(policy: &Element) -> Result<Option<u32>> {
    if !flag(policy, "Enabled")? {
        return Ok(None);
    }
    match value(policy, "Days")? {
        days @ 1..=MAX_RETENTION_DAYS => Ok(Some(days)),
        _ => Err(invalid(format!(
            "Days must be from 1 to {MAX_RETENTION_DAYS}."
        ))),
    }
}

fn analytics_version(section: &Element) -> Result<String> {
    match child(section, "Version")?.text.trim() {
        version @ (ANALYTICS_VERSION | "2.0") => Ok(version.to_owned()),
        _ => Err(invalid("There is no such version of the analytics.")),
    }
}

fn read_logging(section: &Element) -> Result<Logging> {
    Ok(Logging {
        version: Some(analytics_version(section)?),
        reads: flag(section, "Read")?,
        writes: flag(section, "Write")?,
        deletes: flag(section, "Delete")?,
        retention_days: read_retention(child(section, "RetentionPolicy")?)?,
    })
}

fn read_metrics(section: &Element) -> Result<Metrics> {
    analytics_version(section)?;
    let includes_apis = flag(section, "Enabled")?.then(|| flag(section, "IncludeAPIs"));
    Ok(Metrics {
        includes_apis: includes_apis.transpose()?,
        retention_days: read_retention(child(section, "RetentionPolicy")?)?,
    })
}

fn read_website(section: &Element) -> Result<Option<Vec<(&'static str, String)>>> {
    let path = |name| Some((name, section.child_text(name)?.to_owned()));
    let documents: Vec<_> = WEBSITE_DOCUMENTS.into_iter().filter_map(path).collect();
    match (flag(section, "Enabled")?, documents.first()) {
        (true, _) => Ok(Some(documents)),
        (false, None) => Ok(None),
        (false, Some((name, _))) => Err(invalid(format!("{name} needs a website that is on."))),
    }
}

fn read_cors(section: &Element) -> Result<Vec<CorsRule>> {
    let fields = section.children.iter().flat_map(|rule| &rule.children);
    let bytes: usize = fields.map(|field| field.text.len()).sum();
    if section.children.len() > MAX_RULES || bytes > MAX_RULES_BYTES {
        return Err(invalid("The CORS rules are too many or too long."));
    }
    section.children.iter().map(read_rule).collect()
}

fn read_rule(rule: &Element) -> Result<CorsRule> {
    let has_some = |items: &[String]| (1..=MAX_ITEMS).contains(&items.len());
    let are_methods = |items: &[String]| {
        has_some(items) && items.iter().all(|item| METHODS.contains(&item.as_str()))
    };
    let headers = |name| {
        let mut items = read_list(rule, name, |items| {
            let prefixes = items.iter().filter(|item| item.ends_with('*')).count();
            prefixes <= MAX_PREFIXES && items.len() - prefixes <= MAX_ITEMS
        })?;
        // Azure gives the prefixes back last.
        items.sort_by_key(|item| item.ends_with('*'));
        Ok::<_, Error>(items)
    };
    Ok(CorsRule {
        origins: read_list(rule, "AllowedOrigins", has_some)?,
        methods: read_list(rule, "AllowedMethods", are_methods)?,
        allowed_headers: headers("AllowedHeaders")?,
        exposed_headers: headers("ExposedHeaders")?,
        max_age_seconds: value(rule, "MaxAgeInSeconds")?,
    })
}

fn read_list(
    rule: &Element,
    name: &str,
    is_valid: impl Fn(&[String]) -> bool,
) -> Result<Vec<String>> {
    let element = child(rule, name)?;
    let items = element.text.split(',').map(str::trim);
    let items: Vec<_> = items
        .filter(|item| !item.is_empty())
        .map(str::to_owned)
        .collect();
    match is_valid(&items) && items.iter().all(|item| item.len() <= MAX_ITEM_LENGTH) {
        true => Ok(items),
        false => Err(invalid_value(element)),
    }
}

pub fn properties(account: &Account, call: &Call) -> Answer {
    let settings = &account.service;
    Answer::new(200).xml(Xml::document(ROOT, &[], |xml| {
        write_logging(xml, &settings.logging);
        if call.since(2013, 8, 15) {
            write_metrics(xml, "HourMetrics", &settings.hour_metrics);
            write_metrics(xml, "MinuteMetrics", &settings.minute_metrics);
            xml.element("Cors", |xml| {
                settings.cors.iter().for_each(|rule| write_rule(xml, rule))
            });
        } else {
            write_metrics(xml, "Metrics", &settings.hour_metrics);
        }
        if call.since(2017, 7, 29) {
            xml.element("DeleteRetentionPolicy", |xml| {
                write_retention(xml, settings.retention_days);
                if call.since(2020, 2, 10) {
                    xml.text("AllowPermanentDelete", settings.allows_permanent_delete);
                }
            });
        }
        if call.since(2018, 3, 28) {
            write_website(xml, settings);
        }
        if let Some(version) = settings.default_version {
            xml.text("DefaultServiceVersion", version);
        }
    }))
}

fn write_retention(xml: &mut Xml, days: Option<u32>) {
    xml.text("Enabled", days.is_some());
    if let Some(days) = days {
        xml.text("Days", days);
    }
}

fn write_logging(xml: &mut Xml, logging: &Logging) {
    xml.element("Logging", |xml| {
        xml.text(
            "Version",
            logging.version.as_deref().unwrap_or(ANALYTICS_VERSION),
        );
        xml.text("Read", logging.reads);
        xml.text("Write", logging.writes);
        xml.text("Delete", logging.deletes);
        xml.element("RetentionPolicy", |xml| {
            write_retention(xml, logging.retention_days)
        });
    });
}

fn write_metrics(xml: &mut Xml, name: &str, metrics: &Metrics) {
    xml.element(name, |xml| {
        xml.text("Version", ANALYTICS_VERSION);
        xml.text("Enabled", metrics.includes_apis.is_some());
        if let Some(includes_apis) = metrics.includes_apis {
            xml.text("IncludeAPIs", includes_apis);
        }
        xml.element("RetentionPolicy", |xml| {
            write_retention(xml, metrics.retention_days)
        });
    });
}

fn write_rule(xml: &mut Xml, rule: &CorsRule) {
    xml.element("CorsRule", |xml| {
        xml.text("AllowedMethods", rule.methods.join(","));
        xml.text("AllowedOrigins", rule.origins.join(","));
        xml.text("AllowedHeaders", rule.allowed_headers.join(","));
        xml.text("ExposedHeaders", rule.exposed_headers.join(","));
        xml.text("MaxAgeInSeconds", rule.max_age_seconds);
    });
}

fn write_website(xml: &mut Xml, settings: &ServiceSettings) {
    xml.element("StaticWebsite", |xml| {
        xml.text("Enabled", settings.website.is_some());
        for (name, path) in settings.website.iter().flatten() {
            xml.text(name, path);
        }
    });
}

/// The secondary shares the primary's memory, so it is never behind.
pub fn stats(_: &Account, call: &Call) -> Result<Answer> {
    if !call.address.is_secondary {
        return Err(call.address.invalid_parameter("comp"));
    }
    Ok(
        Answer::new(200).xml(Xml::document("StorageServiceStats", &[], |xml| {
            xml.element("GeoReplication", |xml| {
                xml.text("Status", "live");
                xml.text("LastSyncTime", call.now().time.http());
            });
        })),
    )
}
