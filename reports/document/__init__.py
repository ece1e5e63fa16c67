"""One description of a document, and its HTML, PDF and Markdown forms."""
