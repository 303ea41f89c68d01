"""The theorem model, the vocabulary, coordinates and sample figures."""
