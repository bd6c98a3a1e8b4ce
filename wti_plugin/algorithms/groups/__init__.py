"""Parameters and outputs that several algorithms share, each declared once. `reading` reads them."""
