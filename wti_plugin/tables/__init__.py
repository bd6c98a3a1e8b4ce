"""Every output table, built once for DataFrames, layers and briefings alike."""
