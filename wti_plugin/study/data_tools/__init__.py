"""The functions that need no study, each with its tool. The toolbox imports them, so they import late."""
