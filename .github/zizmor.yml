rules:
  unpinned-uses:
    config:
      policies:
        # GitHub's and the PyPA's own actions are followed by tag. Any other needs a commit's hash.
        actions/*: ref-pin
        pypa/*: ref-pin
  # The release tests the action of the commit that it has checked out and built.
  self-repository:
    disable: true
