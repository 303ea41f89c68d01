"""A prover for plane geometry, by exact algebra."""
