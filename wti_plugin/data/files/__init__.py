"""Text files, workbooks and archives that we read ourselves, as people and spreadsheets save them."""
