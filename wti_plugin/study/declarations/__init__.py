"""How a question or a data tool is declared. The toolbox imports this, so it needs no library."""
