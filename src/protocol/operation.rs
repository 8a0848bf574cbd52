//! Which operation a request is.

use super::encoding::Query;
use super::version::ApiVersion;

/// What a request's path names.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Level {
    Account,
    Container,
    Blob,
}

impl Level {
    /// `path` is relative to the account, such as `/container/blob`.
    pub fn of(path: &str) -> Self {
        match split_path(path) {
            ("", _) => Self::Account,
            (_, "") => Self::Container,
            _ => Self::Blob,
        }
    }
}

/// The container and blob of a path relative to the account. Either may be empty.
pub fn split_path(path: &str) -> (&str, &str) {
    let path = path.strip_prefix('/').unwrap_or(path);
    path.split_once('/').unwrap_or((path, ""))
}

macro_rules! operations {
    ($($variant:ident $id:literal $since:expr,)*) => {
        #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
        pub enum Operation {
            $($variant,)*
        }

        impl Operation {
            /// The docs' name in lower case with hyphens.
            pub fn id(self) -> &'static str {
                match self {
                    $(Self::$variant => $id,)*
                }
            }

            pub fn with_id(id: &str) -> Option<Self> {
                match id {
                    $($id => Some(Self::$variant),)*
                    _ => None,
                }
            }

            /// The first API version that has the operation.
            pub fn since(self) -> ApiVersion {
                match self {
                    $(Self::$variant => $since,)*
                }
            }
        }
    };
}

const ALWAYS: ApiVersion = ApiVersion::new(2009, 9, 19);

operations! {
    AbortCopyBlob "abort-copy-blob" ApiVersion::new(2012, 2, 12),
    AppendBlobSeal "append-blob-seal" ApiVersion::new(2019, 12, 12),
    AppendBlock "append-block" ApiVersion::new(2015, 2, 21),
    AppendBlockFromUrl "append-block-from-url" ApiVersion::new(2018, 11, 9),
    BlobBatch "blob-batch" ApiVersion::new(2018, 11, 9),
    CopyBlob "copy-blob" ALWAYS,
    CopyBlobFromUrl "copy-blob-from-url" ApiVersion::new(2018, 3, 28),
    CreateContainer "create-container" ALWAYS,
    DeleteBlob "delete-blob" ALWAYS,
    DeleteBlobImmutabilityPolicy "delete-blob-immutability-policy" ApiVersion::new(2020, 6, 12),
    DeleteContainer "delete-container" ALWAYS,
    FindBlobsByTags "find-blobs-by-tags" ApiVersion::new(2019, 12, 12),
    FindBlobsByTagsInContainer "find-blobs-by-tags-in-container" ApiVersion::new(2021, 4, 10),
    GetAccountInformation "get-account-information" ApiVersion::new(2018, 3, 28),
    GetBlob "get-blob" ALWAYS,
    GetBlobMetadata "get-blob-metadata" ALWAYS,
    GetBlobProperties "get-blob-properties" ALWAYS,
    GetBlobServiceProperties "get-blob-service-properties" ALWAYS,
    GetBlobServiceStats "get-blob-service-stats" ApiVersion::new(2013, 8, 15),
    GetBlobTags "get-blob-tags" ApiVersion::new(2019, 12, 12),
    GetBlockList "get-block-list" ALWAYS,
    GetContainerAcl "get-container-acl" ALWAYS,
    GetContainerMetadata "get-container-metadata" ALWAYS,
    GetContainerProperties "get-container-properties" ALWAYS,
    GetPageRanges "get-page-ranges" ALWAYS,
    GetUserDelegationKey "get-user-delegation-key" ApiVersion::new(2018, 11, 9),
    IncrementalCopyBlob "incremental-copy-blob" ApiVersion::new(2016, 5, 31),
    LeaseBlob "lease-blob" ALWAYS,
    LeaseContainer "lease-container" ApiVersion::new(2012, 2, 12),
    ListBlobs "list-blobs" ALWAYS,
    ListContainers "list-containers" ALWAYS,
    PreflightBlobRequest "preflight-blob-request" ALWAYS,
    PutBlob "put-blob" ALWAYS,
    PutBlobFromUrl "put-blob-from-url" ApiVersion::new(2020, 4, 8),
    PutBlock "put-block" ALWAYS,
    PutBlockFromUrl "put-block-from-url" ApiVersion::new(2018, 3, 28),
    PutBlockList "put-block-list" ALWAYS,
    PutPage "put-page" ALWAYS,
    PutPageFromUrl "put-page-from-url" ApiVersion::new(2018, 11, 9),
    QueryBlobContents "query-blob-contents" ApiVersion::new(2019, 12, 12),
    RenameContainer "rename-container" ApiVersion::new(2020, 4, 8),
    RestoreContainer "restore-container" ApiVersion::new(2019, 12, 12),
    SetBlobExpiry "set-blob-expiry" ApiVersion::new(2020, 2, 10),
    SetBlobImmutabilityPolicy "set-blob-immutability-policy" ApiVersion::new(2020, 6, 12),
    SetBlobLegalHold "set-blob-legal-hold" ApiVersion::new(2020, 4, 8),
    SetBlobMetadata "set-blob-metadata" ALWAYS,
    SetBlobProperties "set-blob-properties" ALWAYS,
    SetBlobServiceProperties "set-blob-service-properties" ALWAYS,
    SetBlobTags "set-blob-tags" ApiVersion::new(2019, 12, 12),
    SetBlobTier "set-blob-tier" ApiVersion::new(2017, 4, 17),
    SetContainerAcl "set-container-acl" ALWAYS,
    SetContainerMetadata "set-container-metadata" ALWAYS,
    SnapshotBlob "snapshot-blob" ALWAYS,
    UndeleteBlob "undelete-blob" ApiVersion::new(2017, 7, 29),
}

/// The docs' name of the operation with that id, as in "Put Page From URL".
pub fn operation_name(id: &str) -> String {
    let words = id.split('-').map(|word| match word.split_at_checked(1) {
        _ if matches!(word, "url" | "acl") => word.to_uppercase(),
        _ if matches!(word, "by" | "in") => word.to_owned(),
        Some((first, rest)) => first.to_uppercase() + rest,
        None => word.to_owned(),
    });
    words.collect::<Vec<_>>().join(" ")
}

impl Operation {
    /// The `x-ms-blob-type` of the only blobs that it works on, where those are not block blobs.
    pub fn blob_type(self) -> Option<&'static str> {
        use Operation::*;
        match self {
            PutPage | PutPageFromUrl | GetPageRanges | IncrementalCopyBlob => Some("PageBlob"),
            AppendBlock | AppendBlockFromUrl | AppendBlobSeal => Some("AppendBlob"),
            _ => None,
        }
    }

    /// A write that leaves each blob where it is, and its bytes as they are.
    pub fn keeps_content(self) -> bool {
        use Operation::*;
        matches!(
            self,
            AppendBlobSeal
                | LeaseBlob
                | LeaseContainer
                | PutBlock
                | PutBlockFromUrl
                | SetBlobMetadata
                | SetBlobTags
                | SetContainerAcl
                | SetContainerMetadata
                | SnapshotBlob
        )
    }

    /// `has_header` is asked for lower-case names.
    pub fn of(
        method: &str,
        level: Level,
        query: &Query,
        has_header: impl Fn(&str) -> bool,
    ) -> Option<Self> {
        use Level::{Account, Blob, Container};
        use Operation::*;

        let from_url = has_header("x-ms-copy-source");
        let restype = query.get("restype").unwrap_or_default();
        let comp = query.get("comp").unwrap_or_default();
        Some(match (method, level, restype, comp) {
            ("GET" | "HEAD", _, "account", "properties") => GetAccountInformation,
            ("OPTIONS", ..) => PreflightBlobRequest,
            ("POST", Account | Container, _, "batch") => BlobBatch,
            ("GET", Account, "", "blobs") => FindBlobsByTags,
            ("PUT", Account, "service", "properties") => SetBlobServiceProperties,
            ("GET", Account, "service", "stats") => GetBlobServiceStats,
            ("GET", Account, "", "list") => ListContainers,
            ("GET", Account, "service", "properties") => GetBlobServiceProperties,
            ("POST", Account, "service", "userdelegationkey") => GetUserDelegationKey,
            ("PUT", Container, "container", "") => CreateContainer,
            ("PUT", Container, "container", "lease") => LeaseContainer,
            ("DELETE", Container, "container", "") => DeleteContainer,
            ("GET" | "HEAD", Container, "container", "") => GetContainerProperties,
            ("GET", Container, "container", "list") => ListBlobs,
            ("GET", Container, "container", "blobs") => FindBlobsByTagsInContainer,
            ("GET" | "HEAD", Container, "container", "acl") => GetContainerAcl,
            ("PUT", Container, "container", "acl") => SetContainerAcl,
            ("GET" | "HEAD", Container, "container", "metadata") => GetContainerMetadata,
            ("PUT", Container, "container", "metadata") => SetContainerMetadata,
            ("PUT", Container, "container", "rename") => RenameContainer,
            ("PUT", Container, "container", "undelete") => RestoreContainer,
            (_, Blob, "", _) => match (method, comp) {
                ("GET", "") => GetBlob,
                ("HEAD", "") => GetBlobProperties,
                ("GET" | "HEAD", "metadata") => GetBlobMetadata,
                ("GET", "tags") => GetBlobTags,
                ("GET", "blocklist") => GetBlockList,
                ("GET", "pagelist") => GetPageRanges,
                ("POST", "query") => QueryBlobContents,
                ("DELETE", "") => DeleteBlob,
                ("DELETE", "immutabilityPolicies") => DeleteBlobImmutabilityPolicy,
                ("PUT", "immutabilityPolicies") => SetBlobImmutabilityPolicy,
                ("PUT", "legalhold") => SetBlobLegalHold,
                ("PUT", "expiry") => SetBlobExpiry,
                ("PUT", "") if from_url && has_header("x-ms-requires-sync") => CopyBlobFromUrl,
                ("PUT", "") if from_url && has_header("x-ms-blob-type") => PutBlobFromUrl,
                ("PUT", "") if from_url => CopyBlob,
                ("PUT", "") => PutBlob,
                ("PUT", "appendblock") if from_url => AppendBlockFromUrl,
                ("PUT", "appendblock") => AppendBlock,
                ("PUT", "block") if from_url => PutBlockFromUrl,
                ("PUT", "block") => PutBlock,
                ("PUT", "page") if from_url => PutPageFromUrl,
                ("PUT", "page") => PutPage,
                ("PUT", "blocklist") => PutBlockList,
                ("PUT", "copy") => AbortCopyBlob,
                ("PUT", "incrementalcopy") => IncrementalCopyBlob,
                ("PUT", "lease") => LeaseBlob,
                ("PUT", "metadata") => SetBlobMetadata,
                ("PUT", "properties") => SetBlobProperties,
                ("PUT", "seal") => AppendBlobSeal,
                ("PUT", "snapshot") => SnapshotBlob,
                ("PUT", "tags") => SetBlobTags,
                ("PUT", "tier") => SetBlobTier,
                ("PUT", "undelete") => UndeleteBlob,
                _ => return None,
            },
            _ => return None,
        })
    }
}
