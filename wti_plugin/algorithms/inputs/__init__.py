"""The algorithms that turn public downloads and spreadsheets into what the models read."""
