//! The credential that a step chooses.

use crate::suite::template::Template;
use crate::yaml::{Node, Reader};

#[derive(Clone, Debug, Default, PartialEq)]
pub enum Auth {
    #[default]
    Default,
    None,
    Key,
    WrongKey,
    Bearer,
    Sas(Box<SasChoice>),
}

#[derive(Clone, Debug, PartialEq)]
pub struct SasChoice {
    pub permissions: String,
    pub kind: SasKind,
    /// Signed with the user delegation key that the case got last.
    pub delegated: bool,
    pub expired: bool,
    pub tampered: bool,
    pub fields: Vec<(String, Template)>,
}

#[derive(Clone, Debug, PartialEq)]
pub enum SasKind {
    /// Without a `fixture` it is for what the request names.
    Service {
        resource: Option<SasResource>,
        fixture: Option<String>,
    },
    Account {
        services: String,
        resource_types: String,
    },
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum SasResource {
    Blob,
    Container,
    Snapshot,
}

pub const NAMED: [(&str, &Auth); 5] = [
    ("default", &Auth::Default),
    ("none", &Auth::None),
    ("key", &Auth::Key),
    ("wrong-key", &Auth::WrongKey),
    ("bearer", &Auth::Bearer),
];
pub const SERVICE_SAS_KEYS: [&str; 7] = [
    "sas",
    "delegated",
    "resource",
    "for",
    "expired",
    "tampered",
    "fields",
];
pub const ACCOUNT_SAS_KEYS: [&str; 6] = [
    "account_sas",
    "services",
    "resource_types",
    "expired",
    "tampered",
    "fields",
];

impl Auth {
    pub fn read(reader: &mut Reader, node: &Node) -> Self {
        if node.as_text().is_none() {
            return Self::Sas(Box::new(read_sas(reader, node)));
        }
        reader
            .choice(node, "credential", &NAMED)
            .cloned()
            .unwrap_or_default()
    }

    /// How reports name it. The run's own credential has no label.
    pub fn label(&self) -> Option<String> {
        Some(match self {
            Self::Default => return None,
            Self::None => "none".into(),
            Self::Key => "key".into(),
            Self::WrongKey => "wrong-key".into(),
            Self::Bearer => "bearer".into(),
            Self::Sas(sas) => {
                let kind = match sas.kind {
                    SasKind::Account { .. } => "account sas",
                    SasKind::Service { .. } if sas.delegated => "user delegation sas",
                    SasKind::Service { .. } => "sas",
                };
                let expired = if sas.expired { " expired" } else { "" };
                let tampered = if sas.tampered { " tampered" } else { "" };
                format!("{kind} {}{expired}{tampered}", sas.permissions)
            }
        })
    }
}

fn read_sas(reader: &mut Reader, node: &Node) -> SasChoice {
    let (fields, permissions, kind);
    if node.get("account_sas").is_some() {
        fields = reader.fields(node, "an account SAS", &ACCOUNT_SAS_KEYS);
        permissions = reader.required_text(fields, "account_sas");
        kind = SasKind::Account {
            services: reader
                .optional_text(fields.get("services"))
                .unwrap_or("b".into()),
            resource_types: reader
                .optional_text(fields.get("resource_types"))
                .unwrap_or("sco".into()),
        };
    } else {
        let resources = [
            ("blob", SasResource::Blob),
            ("container", SasResource::Container),
            ("snapshot", SasResource::Snapshot),
        ];
        fields = reader.fields(node, "a service SAS", &SERVICE_SAS_KEYS);
        // Empty where a stored access policy gives them.
        permissions = match fields.get("sas").and_then(Node::as_text) {
            Some("") if fields.get("fields").is_some() => "",
            _ => reader.required_text(fields, "sas"),
        };
        kind = SasKind::Service {
            resource: fields
                .get("resource")
                .and_then(|node| reader.choice(node, "resource", &resources)),
            fixture: reader.optional_text(fields.get("for")),
        };
    }
    SasChoice {
        permissions: permissions.to_owned(),
        kind,
        delegated: reader.flag(fields.get("delegated")).unwrap_or(false),
        expired: reader.flag(fields.get("expired")).unwrap_or(false),
        tampered: reader.flag(fields.get("tampered")).unwrap_or(false),
        fields: crate::suite::template::read::named_templates(
            reader,
            fields.get("fields"),
            "`fields`",
        ),
    }
}
