"""From a theorem and a family of its figures to one good drawing."""
