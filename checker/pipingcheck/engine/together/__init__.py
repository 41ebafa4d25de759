"""The fast path: one run of a rule for many lines. `Cohort` is its only door, and only the judge uses it.

docs/performance.md has what it saves. `Review(together=False)` takes the plain path, and tests hold the two equal.
"""
