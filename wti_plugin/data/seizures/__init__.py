"""From seizure records to ranked corridors."""
