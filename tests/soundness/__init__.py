"""A second opinion on the prover, from numbers. It shares no formula with the prover."""
