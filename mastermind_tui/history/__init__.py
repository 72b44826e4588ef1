"""Stored games: the database, statistics, export and import. No Textual."""
