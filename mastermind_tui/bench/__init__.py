"""The `bench` command: its workers, and the ways in which it shows results."""
