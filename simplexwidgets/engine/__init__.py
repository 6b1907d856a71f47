"""Bases, pivots, rules, starts, methods and certificates, in exact arithmetic."""
