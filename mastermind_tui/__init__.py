"""The Mastermind application. Its command line is public; its modules are not."""
