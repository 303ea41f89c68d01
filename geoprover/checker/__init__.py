"""Checks certificates by exact arithmetic. It imports nothing else from geoprover."""
