"""What the window offers for stored results: their menus, and saving the study."""
