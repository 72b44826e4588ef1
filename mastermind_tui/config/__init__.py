"""What the player can change: settings, key bindings and themes."""
