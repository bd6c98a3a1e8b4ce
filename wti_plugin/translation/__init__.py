"""The catalogues in `i18n/`, and the choice among them."""
