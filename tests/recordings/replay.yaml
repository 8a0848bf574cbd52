# Recorded tests whose imported cases do not pass on the built-in endpoint.

"python*.test_blob_access_conditions.*test_append_block_with_if_match_fail": >-
  Azure refuses the invented ETag 0x111111111111111 with 400 OutOfRangeInput, and only in Append Block.
  The recordings do not show which ETags are out of range, so there is no rule to model.
"python-2019.test_common_blob.test_get_blob_{metadata,properties}_fail": >-
  The cassette holds several runs of the test, between which something else deleted the container.
"python.{test_cpk,test_cpk_n}.test_create_page_blob_with_chunks": >-
  The pages went up from several threads, and the recorder missed some that the download shows.
"python.test_{append_blob.test_get_blob_properties_using_vid,blob_tags.test_set_blob_tags_for_a_version,common_blob.test_create_blob_snapshot_returns_vid}": >-
  They use blob versions at API version 2019-10-10, on a preview account. The docs have them from 2019-12-12.
go.Test.TestBlobStartCopySourcePrivate: >-
  The test copies from one account to another, and the recorder gave both the same name.
"go.Test.{Test,TestAppendBlock,TestPageBlock}PermanentDelete": >-
  The account allowed permanent deletion before the test began. delete-blob/permanent-once-allowed switches that on first.
"go.Test.Test{BlobSnapshotWithCPK,UploadBlobWithMD5WithCPK}": >-
  They send a malformed key, which the recording no longer has. The imported case sends a valid one in its place.
python.test_container.test_delete_blobs_with_if_tagss: >-
  Azure answered 412 to a part of a batch whose If-Match and x-ms-if-tags both held. No other recording does, so there is no rule to model.
python-2019.test_blob_storage_account.test_batch_set_three_blob_tier: >-
  The cassette holds two runs, ten days apart, and the second overwrites a blob that the first archived.
