name: blobspec
description: Tests an endpoint against the Azure Blob Storage REST API, and puts the report in the job summary.
inputs:
  endpoint:
    description: The account's URL. Give credentials in the step's `env`, as BLOBSPEC_ACCOUNT_KEY and the like.
  baseline:
    description: A file of known differences.
  shard:
    description: I/N, to run the Ith of N equal parts.
  args:
    description: More arguments, split and unquoted as by a shell. Nothing in them is expanded.
  merge:
    description: Merge these shards' reports in place of a run. One folder or glob on each line.
  out:
    description: The folder for the reports.
    default: reports/latest
  summary:
    description: Whether to add report.md to the job summary, `true` or `false`.
    default: "true"
  package:
    description: A wheel of blobspec, or a folder that holds one for this runner.
  release:
    description: The tag of a release to take the wheel from. The default is the action's own ref, if it has a release.
  token:
    description: The token that reads the release.
    default: ${{ github.token }}
outputs:
  status:
    description: blobspec's exit status.
    value: ${{ steps.blobspec.outputs.status }}
  report:
    description: The folder that holds the reports, if any were written.
    value: ${{ steps.blobspec.outputs.report }}
  passed:
    description: How many cases passed.
    value: ${{ steps.blobspec.outputs.passed }}
  applicable:
    description: How many cases were not skipped.
    value: ${{ steps.blobspec.outputs.applicable }}
  scores:
    description: The essential, recorded and total scores, as the JSON that report.json has.
    value: ${{ steps.blobspec.outputs.scores }}
runs:
  using: composite
  steps:
    - id: blobspec
      shell: bash
      # Inputs reach the script only as variables, so no shell ever reads them.
      run: exec "$(command -v python3 || echo python)" -u "$GITHUB_ACTION_PATH/main.py"
      env:
        INPUT_ENDPOINT: ${{ inputs.endpoint }}
        INPUT_BASELINE: ${{ inputs.baseline }}
        INPUT_SHARD: ${{ inputs.shard }}
        INPUT_ARGS: ${{ inputs.args }}
        INPUT_MERGE: ${{ inputs.merge }}
        INPUT_OUT: ${{ inputs.out }}
        INPUT_SUMMARY: ${{ inputs.summary }}
        INPUT_PACKAGE: ${{ inputs.package }}
        INPUT_RELEASE: ${{ inputs.release }}
        INPUT_TOKEN: ${{ inputs.token }}
        ACTION_REPOSITORY: ${{ github.action_repository }}
        ACTION_REF: ${{ github.action_ref }}
