//! The metadata and content properties that a request sets.

use super::encryption::Encryption;
use super::{integrity, tags, tiers};
use crate::builtin::store::{Account, Blob, BlobType, Content, Fields};
use crate::builtin::wire::{Call, Code, Result};
use crate::protocol::operation::Operation;
use crate::protocol::spelling::METADATA_PREFIX;

const MAX_METADATA_BYTES: usize = 8 << 10;

/// The header that sets each property, and the one that returns it.
const CONTENT_PROPERTIES: [(&str, &str); 6] = [
    ("x-ms-blob-content-type", "content-type"),
    ("x-ms-blob-content-encoding", "content-encoding"),
    ("x-ms-blob-content-language", "content-language"),
    ("x-ms-blob-content-md5", "content-md5"),
    ("x-ms-blob-cache-control", "cache-control"),
    ("x-ms-blob-content-disposition", "content-disposition"),
];

/// A blob with all that the request says about it. Its properties fall back on `inherited`.
pub fn new_blob<'a>(
    account: &Account,
    call: &Call<'a>,
    kind: BlobType,
    content: Content,
    inherited: impl IntoIterator<Item = (&'a str, &'a str)>,
) -> Result<Blob> {
    let properties = [("content-type", "application/octet-stream")].into_iter();
    let properties = properties.chain(inherited).chain(content_properties(call)?);
    Ok(Blob {
        properties: Fields::new(call.context.meter, properties),
        metadata: metadata(call)?,
        tags: tags::from_header(call)?,
        encryption: Encryption::for_write(account, call)?,
        tier: tiers::for_new_blob(call, kind, content.size())?,
        ..Blob::new(call.context, kind, content)
    })
}

pub fn content_properties<'a>(call: &Call<'a>) -> Result<Vec<(&'a str, &'a str)>> {
    if call.operation != Operation::SetBlobProperties {
        integrity::md5_header(call, "x-ms-blob-content-md5")?;
    }
    let has_content = matches!(
        call.operation,
        Operation::PutBlob | Operation::PutBlobFromUrl
    );
    let value = |(setter, name): (&str, &'static str)| {
        let is_standard = has_content && !matches!(name, "content-md5" | "content-disposition");
        let standard = call.header(name).filter(|_| is_standard);
        // Of these, only the disposition is stored when it is empty.
        let is_empty = name == "content-disposition" && call.headers.contains_key(setter);
        Some((
            name,
            call.header(setter)
                .or(standard)
                .or(is_empty.then_some(""))?,
        ))
    };
    Ok(CONTENT_PROPERTIES.into_iter().filter_map(value).collect())
}

pub fn metadata(call: &Call) -> Result<Fields> {
    let mut pairs = Vec::new();
    for header in call.headers.keys() {
        let Some(name) = header.as_str().strip_prefix(METADATA_PREFIX) else {
            continue;
        };
        let spelled = call
            .spellings
            .and_then(|all| all.metadata_name(header.as_str()));
        let name = spelled.unwrap_or(name);
        if name.is_empty() {
            return Err(Code::EmptyMetadataKey.into());
        }
        let is_identifier = !name.starts_with(|c: char| c.is_ascii_digit())
            && name.chars().all(|c| c.is_ascii_alphanumeric() || c == '_');
        let mut values = call.headers.get_all(header).iter();
        match (values.next().map(|value| value.to_str()), values.next()) {
            (Some(Ok(value)), None) if is_identifier => pairs.push((name, value)),
            _ => return Err(Code::InvalidMetadata.into()),
        }
    }
    let size: usize = pairs.iter().map(|(n, v)| n.len() + v.len()).sum();
    match size <= MAX_METADATA_BYTES {
        true => Ok(Fields::new(call.context.meter, pairs)),
        false => Err(Code::MetadataTooLarge.into()),
    }
}

pub fn metadata_headers(metadata: &Fields) -> impl Iterator<Item = (String, &str)> {
    let header = |(name, value)| (format!("{METADATA_PREFIX}{name}"), value);
    metadata.iter().map(header)
}
