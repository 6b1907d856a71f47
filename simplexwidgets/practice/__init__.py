"""Making exercises, judging answers and keeping progress."""
