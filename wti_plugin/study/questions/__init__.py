"""One file for each question. The toolbox imports them before any library, so they import late."""
