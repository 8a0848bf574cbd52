# Answers that Azure was recorded giving, and that no case of that operation both cites and provokes.

# The Java and C++ recorders drop x-ms-copy-source, so these copies are filed under Put Blob.
put-blob/304-CannotVerifyCopySource: >-
  The requests are copies. copy-blob-from-url/source-if-none-match-unmet provokes the answer.
put-blob/404-CannotVerifyCopySource: >-
  The requests are copies. copy-blob/source-missing-blob provokes the answer.
put-blob/412-CannotVerifyCopySource: >-
  The requests are copies. copy-blob-from-url/source-if-unmodified-since-unmet provokes the answer.
put-blob/412-SourceConditionNotMet: >-
  The requests are copies. copy-blob-from-url/source-if-match-unmet provokes the answer.
put-blob/412-TargetConditionNotMet: >-
  The requests are copies. copy-blob/if-match-stale provokes the answer.

"{append-block,put-blob}/403-RequestForbiddenByContainerEncryptionPolicy": >-
  It takes two encryption scopes, the container's and another. A run is given at most one, and cannot create scopes.
put-blob/400-InvalidUri: >-
  It takes a write to a path with no blob name. An endpoint could read that as a blob in the root container, and a run
  writes only inside its own containers.
create-container/400-InvalidQueryParameterValue: >-
  It takes a write to a path with no container name, and a run writes only inside its own containers.
copy-blob/401-CannotVerifyCopySource: >-
  It takes a private source in another account, and a run has one account.
get-blob-service-stats/200-none: >-
  Only the secondary endpoint gives it. A run contacts only the endpoint that it is given, which has to take writes.
get-user-delegation-key/403-AuthorizationPermissionMismatch: >-
  It takes a token whose role may not get a key. A run has one token, and cannot change its role.
