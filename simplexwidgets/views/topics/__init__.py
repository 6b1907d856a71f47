"""The pages of the widgets for forms, duality and sensitivity."""
