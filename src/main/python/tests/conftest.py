import pytest

import hoverplan


@pytest.fixture(scope="session")
def instance() -> hoverplan.Instance:
    """The demo city, with few enough users for quick runs."""
    return hoverplan.load(
        map=hoverplan.bundled_map(), users=30, drones=3, demand_bps=8e6, bound=False
    )
