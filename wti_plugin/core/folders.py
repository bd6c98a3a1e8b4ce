"""Where the files that come with the code are: beside the package in a plugin, inside it in a wheel."""

from pathlib import Path

_PACKAGE = Path(__file__).resolve().parents[1]
_TOP = _PACKAGE if (_PACKAGE / "resources").is_dir() else _PACKAGE.parent

RESOURCES = _TOP / "resources"
I18N = _TOP / "i18n"
