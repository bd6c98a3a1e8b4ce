"""The briefing for a corridor: what could he fly?"""

from __future__ import annotations

from ..core.corridor import Corridor
from ..core.language import tr
from ..core.plan import Constraints
from .assumptions import Basis, network_size
from .context import Context
from .page import Page
from .plan_map import Traffic, plan_map
from .wording import journey


def corridor_page(corridor: Corridor, context: Context) -> Page:
    basis = Basis([corridor], Constraints.none(corridor.network), traffickers=[], proof=[])
    caption = tr("The flights on some itinerary from the origin to the destination.")
    pictures = plan_map(basis, basis.constraints.existing, Traffic([], []), context, caption)
    return Page(journey(corridor), network_size(basis), [], basis, map=pictures)
