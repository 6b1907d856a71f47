"""Text, LP, MPS and spreadsheet files to and from a problem."""
