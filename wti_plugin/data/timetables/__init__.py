"""Timetables: dated movements, or days of the week with a season."""
