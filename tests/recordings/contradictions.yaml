# Recordings that seem to contradict a refusal which a case demands, as `CASE in FILE`, and why they do not.
"*/customer-key-incomplete-no-key in recording_*": The JavaScript recorder drops x-ms-encryption-key, which the request had.
"lease-container/*-without-id in recording_*": The JavaScript recorder dropped x-ms-lease-id from these requests.
"incremental-copy-blob/* in recording_*startcopyincremental.json": >-
  The JavaScript recorder drops x-ms-copy-source, so neither it nor the type of the blob that it made can be seen.
"append-block/missing-blob in *_default_cpk_n_deny_override.*": >-
  The request also names an encryption scope that its container forbids, and Azure refuses that first.
"* in recording_undelete_a_softdeleted_version.json": The version that is read was deleted, and then restored by Undelete Blob.
"delete-blob/version-under-* in recording_deleting_root_blob_with_versionid_should_fail.json": >-
  The recorded version is the current one, and has neither a policy nor a legal hold.
"get-blob-service-stats/on-the-primary in *": These requests went to the secondary host.
"* in {test_adls_*_scenarios,test_storage_filedatalake_oauth}.yaml": The file exists. It was made through the Data Lake API, whose requests are left out.
"set-blob-tier/tier-invalid-premium in *": The recorded blob is a page blob on a premium account, and the case's is a block blob.
"put-blob/* in {Create,CreateIfNotExists}Async_Error.json": The recorded request has an empty blob name, which Azure refuses first.
"put-block-list/block-of-another-blob in recording_uploadstream_should_work_with_empty_data.json": The recorded list is empty, and so names no block.
"incremental-copy-blob/source-unauthorized-no-sas in StartCopyIncrementalAsync_AccessConditions*.json": The recorded source is in a public container.
