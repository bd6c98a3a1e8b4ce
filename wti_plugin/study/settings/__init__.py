"""Everything that a study can be told. The toolbox builds its dialogs from it, so it imports no library."""
