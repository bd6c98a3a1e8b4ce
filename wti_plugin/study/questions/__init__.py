"""What a study can be asked, one to a file. Each imports its solver only once it is asked."""
