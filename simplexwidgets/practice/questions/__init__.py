"""The ways of asking: a choice, boxes to fill in, or a problem to write out."""
