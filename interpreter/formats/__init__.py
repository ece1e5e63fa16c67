"""The field's file formats, as a spec describes them."""
