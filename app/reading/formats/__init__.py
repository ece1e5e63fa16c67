"""The field's file formats. A regime describes each under `formats:`, for one of the readers here."""
