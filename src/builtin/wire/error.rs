//! The service's refusals.

use super::{Answer, Xml};

pub type Result<T> = std::result::Result<T, Error>;

macro_rules! codes {
    ($($status:literal: $($code:ident)*;)*) => {
        /// Each variant is spelled as its code is on the wire.
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        pub enum Code {
            $($($code,)*)*
        }

        impl Code {
            fn usual_status(self) -> u16 {
                match self {
                    $($(Self::$code)|* => $status,)*
                }
            }
        }
    };
}

codes! {
    400: AccessTierNotSupportedForBlobType AccountRequiresHttps AllBatchSubRequestsShouldBeSameApi
        BlobTypeNotSupported BlockListTooLong BothCrc64AndMd5HeaderPresent
        BothCrc64AndMd5RangeHeaderPresent Crc64Mismatch DuplicateTagNames EmptyMetadataKey
        ExceedsMaxBatchRequestCount FeatureNotEnabled
        FeatureNotYetSupportedForHierarchicalNamespaceAccounts HierarchicalNamespaceNotEnabled
        InvalidAuthenticationInfo InvalidBlobOrBlock InvalidBlobTier InvalidBlockList
        InvalidHeaderValue InvalidInput InvalidMd5 InvalidMetadata InvalidOperation
        InvalidQueryParameter InvalidQueryParameterValue InvalidResourceName InvalidTag InvalidUri
        InvalidXmlDocument InvalidXmlNodeValue Md5Mismatch MetadataTooLarge MissingRequiredHeader
        MissingRequiredQueryParameter MissingRequiredXmlNode MultipleConditionHeadersNotSupported
        MutuallyExclusiveQueryParameters OutOfRangeInput OutOfRangeQueryParameterValue
        PreviousSnapshotCannotBeNewer SubRequestCannotHaveVersionHeader TagsTooLarge
        UnsatisfiableCondition UnsupportedHeader;
    401: NoAuthenticationInformation;
    403: AuthenticationFailed AuthorizationFailure AuthorizationPermissionMismatch
        AuthorizationProtocolMismatch AuthorizationResourceTypeMismatch AuthorizationServiceMismatch
        AuthorizationSourceIPMismatch CorsPreflightFailure InsufficientAccountPermissions
        KeyBasedAuthenticationNotPermitted OperationNotAllowedOnRootBlob
        RequestForbiddenByContainerEncryptionPolicy UnauthorizedBlobOverwrite;
    404: BlobNotFound CannotVerifyCopySource ContainerNotFound ResourceNotFound;
    409: BlobAlreadyExists BlobArchived BlobBeingRehydrated BlobCustomerSpecifiedEncryptionMismatch
        BlobDoesNotUseCustomerSpecifiedEncryption BlobImmutableDueToLegalHold
        BlobImmutableDueToPolicy BlobIsSealed BlobOperationNotSupported
        BlobOverwritten BlobSnapshotNotSoftDeleted
        BlobTierInadequateForContentLength BlobUsesCustomerSpecifiedEncryption
        BlockCountExceedsLimit CannotChangeToLowerTier ContainerAlreadyExists ContainerBeingDeleted
        ContainerImmutableStorageWithVersioningEnabled ContentLengthLargerThanTierLimit
        CopyIdMismatch DirectoryIsNotEmpty EncryptionScopeNotAvailable
        FeatureVersionMismatch IncrementalCopyBlobMismatch
        IncrementalCopyOfEarlierVersionSnapshotNotAllowed IncrementalCopySourceMustBeSnapshot
        InvalidBlobType InvalidSourceBlobType InvalidSourceBlobUrl LeaseAlreadyPresent
        LeaseIdMismatchWithLeaseOperation LeaseIsBreakingAndCannotBeAcquired
        LeaseIsBreakingAndCannotBeChanged LeaseIsBrokenAndCannotBeRenewed
        LeaseNotPresentWithLeaseOperation NoPendingCopyOperation
        OperationNotAllowedOnIncrementalCopyBlob PathConflict PendingCopyOperation
        PermanentDeleteIsOff
        PreviousSnapshotNotFound PublicAccessNotPermitted SequenceNumberIncrementTooLarge
        SnapshotCountExceeded SnapshotOperationRateExceeded SnapshotsPresent;
    411: MissingContentLengthHeader;
    412: AccessTierChangeTimeConditionNotMet AppendPositionConditionNotMet ConditionNotMet
        InfiniteLeaseDurationRequired LeaseIdMismatchWithBlobOperation
        LeaseIdMismatchWithContainerOperation LeaseIdMissing LeaseLost
        LeaseNotPresentWithBlobOperation LeaseNotPresentWithContainerOperation
        MaxBlobSizeConditionNotMet SequenceNumberConditionNotMet SourceConditionNotMet
        TargetConditionNotMet;
    413: RequestBodyTooLarge;
    416: InvalidPageRange InvalidRange;
    501: NotImplemented;
    503: ServerBusy;
    // The endpoint's own: Azure has no such limit.
    507: MemoryLimitExceeded;
}

impl Code {
    pub fn name(self) -> String {
        format!("{self:?}")
    }

    pub fn with_status(self, status: u16) -> Error {
        Error {
            status,
            ..self.into()
        }
    }

    pub fn because(self, message: impl Into<String>) -> Error {
        Error {
            message: Some(message.into()),
            ..self.into()
        }
    }

    pub fn in_header(self, name: &str) -> Error {
        Error::from(self).detail("HeaderName", name)
    }

    pub fn in_parameter(self, name: &str) -> Error {
        Error::from(self).detail("QueryParameterName", name)
    }

    /// The elements that its body always has, as Azure fills them when it has nothing to say.
    fn details(self) -> &'static [(&'static str, &'static str)] {
        match self {
            Self::InvalidHeaderValue => &[("HeaderName", ""), ("HeaderValue", "")],
            Self::InvalidXmlDocument => {
                &[("LineNumber", "0"), ("LinePosition", "0"), ("Reason", "")]
            }
            _ => &[],
        }
    }

    /// `BlobNotFound` reads "Blob not found."
    fn as_sentence(self) -> String {
        let mut sentence = String::new();
        for letter in self.name().chars() {
            match letter.is_ascii_uppercase() && !sentence.is_empty() {
                true => sentence.extend([' ', letter.to_ascii_lowercase()]),
                false => sentence.push(letter),
            }
        }
        sentence + "."
    }
}

/// How far a request got before it was refused.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Stage {
    /// The answer has neither `x-ms-version` nor `x-ms-error-code`.
    Parsing,
    /// The answer has no `x-ms-version`.
    Identifying,
    Serving,
}

#[derive(Debug)]
pub struct Error {
    pub code: Code,
    pub status: u16,
    pub stage: Stage,
    message: Option<String>,
    details: Vec<(&'static str, String)>,
    headers: Vec<(&'static str, String)>,
}

impl From<Code> for Error {
    fn from(code: Code) -> Self {
        let details = code.details().iter();
        Self {
            code,
            status: code.usual_status(),
            stage: match code {
                Code::AuthenticationFailed
                | Code::AuthorizationServiceMismatch
                | Code::InvalidAuthenticationInfo
                | Code::InvalidUri => Stage::Identifying,
                _ => Stage::Serving,
            },
            message: None,
            details: details
                .map(|(name, text)| (*name, text.to_string()))
                .collect(),
            headers: Vec::new(),
        }
    }
}

impl Error {
    pub fn too_large(limit: u64) -> Self {
        Code::RequestBodyTooLarge
            .because(format!("The limit is {limit} bytes."))
            .detail("MaxLimit", limit)
    }

    pub fn at(self, stage: Stage) -> Self {
        Self { stage, ..self }
    }

    /// Sets an element of the body.
    pub fn detail(mut self, name: &'static str, value: impl ToString) -> Self {
        match self.details.iter_mut().find(|(own, _)| *own == name) {
            Some((_, text)) => *text = value.to_string(),
            None => self.details.push((name, value.to_string())),
        }
        self
    }

    pub fn header(mut self, name: &'static str, value: impl ToString) -> Self {
        self.headers.push((name, value.to_string()));
        self
    }

    /// The refusal of a copy, when this is the refusal to read its source.
    pub fn of_copy_source(self) -> Self {
        Self {
            status: self.status,
            message: Some(self.message.unwrap_or_else(|| self.code.as_sentence())),
            ..Code::CannotVerifyCopySource.into()
        }
        .header("x-ms-copy-source-status-code", self.status)
        .header("x-ms-copy-source-error-code", self.code.name())
    }

    pub fn into_answer(self, request_id: &str, time: &str) -> Answer {
        let code = (self.stage != Stage::Parsing).then(|| self.code.name());
        let answer = Answer::new(self.status)
            .optional("x-ms-error-code", code)
            .headers(self.headers);
        if self.status == 304 {
            return answer;
        }
        let message = self.message.unwrap_or_else(|| self.code.as_sentence());
        let message = format!("{message}\nRequestId:{request_id}\nTime:{time}");
        answer.xml(Xml::document("Error", &[], |xml| {
            xml.text("Code", self.code.name());
            xml.text("Message", message);
            for (name, value) in self.details {
                xml.text(name, value);
            }
        }))
    }
}
