"""The work of the commands `hint`, `review` and `puzzle`."""
