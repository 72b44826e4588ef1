"""The hint panel, and the review, assistant, puzzle and race screens."""
