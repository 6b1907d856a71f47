"""Thin shells that hold a history, send a scene and take a click."""
