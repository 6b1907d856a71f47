"""The problem as stated: its rows, its forms, its dual, exact numbers and errors."""
