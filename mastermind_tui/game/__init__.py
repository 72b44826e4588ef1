"""Games as plain values. No Textual, no numpy and no files."""
