"""Rings, term orders, Gröbner bases and field towers. Knows no geometry."""
