"""FITS tables and images."""

import io

import numpy as np

from .._base.runtime import extra
from .columns import of_columns
from .request import Content, Request
from .tables import UsageError, listed


def read(data: bytes, request: Request) -> Content:
    # Unless it is kept from making unsigned integers, astropy leaves BLANK pixels as numbers.
    with extra("astropy.io.fits").open(io.BytesIO(data), uint=False) as parts:
        filled = [i for i, part in enumerate(parts) if part.header.get("NAXIS", 0) > 0 and part.size > 0]
        choices = listed(
            [
                f"{i} ({parts[i].name or 'unnamed'}, {'image' if parts[i].is_image else 'table'})"
                for i in filled
            ]
        )
        if not filled:
            raise UsageError("the FITS file holds no data")
        if request.hdu not in filled and (request.hdu is not None or len(filled) > 1):
            fault = "several HDUs hold data" if request.hdu is None else f"HDU {request.hdu} holds no data"
            raise UsageError(f"{fault}; choose among {choices} with --hdu")
        part = parts[filled[0] if request.hdu is None else request.hdu]
        if part.is_image:
            return np.array(part.data).squeeze()
        table = extra("astropy.table").Table.read(part, unit_parse_strict="silent")
        return of_columns((name, table[name].data) for name in table.colnames)
