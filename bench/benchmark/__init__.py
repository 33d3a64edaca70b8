"""The benchmark behind ci/bench: psssp against its peers, on the same inputs in one run."""
