"""Pure functions from problems and bases to tables, sentences, figures and scenes."""
