"""Writing GeoJSON."""

import json
from typing import Any


def encode(collection: dict[str, Any]) -> bytes:
    return json.dumps(collection, allow_nan=False).encode() + b"\n"
