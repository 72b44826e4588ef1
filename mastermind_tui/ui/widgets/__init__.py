"""Widgets draw and post messages. They hold no rules."""
