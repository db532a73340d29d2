"""Writes the GeoParquet files of the tests with pyarrow, an independent writer.

Each holds the same four buildings in two row groups: two at 10 E, 50 N and two at 11 E, 50 N.
"""
import decimal
import json
import struct

import pyarrow as pa
import pyarrow.parquet as pq

CORNERS = [(10.0, 50.0), (10.001, 50.0), (11.0, 50.0), (11.001, 50.0)]


def square(x, y, side):
    return [(x, y), (x + side, y), (x + side, y + side), (x, y + side), (x, y)]


def rings(x, y):
    return [square(x, y, 4e-4), square(x + 1e-4, y + 1e-4, 1e-4)]


def wkb(polygon):
    points = (
        struct.pack("<I", len(ring)) + b"".join(struct.pack("<dd", *p) for p in ring)
        for ring in polygon
    )
    return struct.pack("<BII", 1, 3, len(polygon)) + b"".join(points)


def write(name, columns, geometry, **options):
    geo = {"version": "1.1.0", "primary_column": "geometry", "columns": {"geometry": geometry}}
    table = pa.table({"id": list("abcd"), **columns})
    table = table.replace_schema_metadata({"geo": json.dumps(geo)})
    pq.write_table(table, name, row_group_size=2, store_schema=True, **options)


shapes = [wkb(rings(*corner)) for corner in CORNERS]
boxes = [dict(xmin=x, xmax=x + 4e-4, ymin=y, ymax=y + 4e-4) for x, y in CORNERS]
overture = dict(
    geometry=shapes,
    bbox=boxes,
    sources=[[{"dataset": "made up"}]] * 4,
    height=[12.5, None, 30.0, 7.0],
    num_floors=[None, 3, None, None],
    roof_height=[None, 2.0, None, None],
)
write("snappy.parquet", overture, {"encoding": "WKB"}, compression="snappy")
write("zstd.parquet", overture, {"encoding": "WKB"}, compression="zstd", data_page_version="2.0")

heights = ["12.5", "11", "30", "7"]
points = [[[[dict(x=x, y=y) for x, y in ring] for ring in rings(*corner)]] for corner in CORNERS]
decimals = pa.array([decimal.Decimal(height) for height in heights], pa.decimal128(6, 2))
write("geoarrow.parquet", dict(geometry=points, height=decimals), {"encoding": "multipolygon"},
      compression="gzip")

tags = pa.array([[("building", "yes"), ("height", height)] for height in heights],
                pa.map_(pa.string(), pa.string()))
covering = {"bbox": {side: ["extent", side] for side in boxes[0]}}
write("tags.parquet", dict(geometry=shapes, tags=tags, extent=boxes),
      {"encoding": "WKB", "covering": covering}, compression="lz4")
