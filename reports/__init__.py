"""Terminal views, documents, workbooks and audit packs."""
