# The cases that are known not to pass, written by `blobspec run --update-baseline`.
# `reason` and `flaky: true` are yours to edit, and survive updates. Comments do not.
format: 1
release: 0.3.0
cases:

- id: notes/server-name
  api_version: 2023-11-03
  outcome: fail
  request: GET /{container}?restype=container
  differs:
  - 'header server: expected containing -Blob/, got blobspec'
  reason: The built-in endpoint gives only its name.
