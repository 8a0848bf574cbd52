//! The checksums that guard a write's bytes in transit.

use crate::builtin::wire::{Call, Code, Error, Result};
use crate::protocol::checksum::{crc64, md5};
use crate::protocol::encoding::base64_decode;
use crate::protocol::operation::Operation::{AppendBlockFromUrl, PutPageFromUrl};

/// A response header, with the checksum of what was written.
pub type Checksum = (&'static str, String);

pub fn check_body(call: &Call) -> Result<Checksum> {
    check(call, "content-md5", "x-ms-content-crc64", &call.body)
}

pub fn check_source(call: &Call, bytes: &[u8]) -> Result<Checksum> {
    let (md5, crc64) = ("x-ms-source-content-md5", "x-ms-source-content-crc64");
    check(call, md5, crc64, bytes)
}

/// What a write of `bytes` answers with. From version 2026-10-06 an MD5 brings the CRC64 along.
pub fn receipt(call: &Call, checksum: Checksum, bytes: &[u8]) -> Vec<Checksum> {
    let has_both = checksum.0 == "content-md5" && call.since(2026, 10, 6);
    let second = has_both.then(|| ("x-ms-content-crc64", crc64([bytes])));
    [checksum].into_iter().chain(second).collect()
}

pub fn md5_header<'a>(call: &Call<'a>, name: &str) -> Result<Option<&'a str>> {
    match call.header(name) {
        Some(text) if !has_bytes(text, 16) => Err(Code::InvalidMd5.into()),
        text => Ok(text),
    }
}

pub fn compare_md5(call: &Call, given: Option<&str>, actual: &str) -> Result<()> {
    match given.filter(|given| *given != actual) {
        None => Ok(()),
        Some(_) if copies_in_place(call) => Err(Code::Md5Mismatch.into()),
        Some(given) => Err(Error::from(Code::Md5Mismatch)
            .detail("UserSpecifiedMd5", given)
            .detail("ServerCalculatedMd5", actual)),
    }
}

fn check(call: &Call, md5_name: &str, crc64_name: &str, bytes: &[u8]) -> Result<Checksum> {
    let given_md5 = md5_header(call, md5_name)?;
    let given_crc64 = call.parsed(crc64_name, |text| has_bytes(text, 8).then_some(text))?;
    if given_md5.is_some() && given_crc64.is_some() {
        return Err(Code::BothCrc64AndMd5HeaderPresent.into());
    }
    let actual_crc64 = crc64([bytes]);
    if let Some(given) = given_crc64.filter(|given| *given != actual_crc64) {
        return Err(Error::from(Code::Crc64Mismatch)
            .detail("UserSpecifiedCrc", given)
            .detail("ServerCalculatedCrc", actual_crc64));
    }
    if given_md5.is_none() && !defaults_to_md5(call) {
        return Ok(("x-ms-content-crc64", actual_crc64));
    }
    let actual = md5([bytes]);
    compare_md5(call, given_md5, &actual)?;
    Ok(("content-md5", actual))
}

fn copies_in_place(call: &Call) -> bool {
    matches!(call.operation, PutPageFromUrl | AppendBlockFromUrl)
}

fn defaults_to_md5(call: &Call) -> bool {
    // Against their pages, Azure gave these two an MD5 in most recordings of these versions.
    let lags = copies_in_place(call) && call.since(2019, 7, 7) && !call.since(2022, 11, 2);
    lags || !call.since(2019, 2, 2)
}

fn has_bytes(base64: &str, count: usize) -> bool {
    base64_decode(base64).is_some_and(|bytes| bytes.len() == count)
}
