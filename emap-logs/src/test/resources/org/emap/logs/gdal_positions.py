"""For each EPSG code on stdin, prints three places in its area: code, latitude, longitude, x, y.
It makes the calls that gdaltransform makes, without starting that program 5,000 times."""

import multiprocessing
import sys

from osgeo import gdal, osr

osr.UseExceptions()
osr.SetPROJEnableNetwork(False)
gdal.SetConfigOption("OSR_USE_NON_DEPRECATED", "NO")


def system(code):
    found = osr.SpatialReference()
    found.ImportFromEPSG(code)
    found.SetAxisMappingStrategy(osr.OAMS_TRADITIONAL_GIS_ORDER)
    return found


def places(code):
    grid = system(code)
    area = grid.GetAreaOfUse()
    width = (area.east_lon_degree - area.west_lon_degree) % 360 or 360
    transform = osr.CoordinateTransformation(system(4326), grid)
    found = []
    for east, north in (0.5, 0.5), (0.3, 0.65), (0.7, 0.35):
        lon = (area.west_lon_degree + east * width + 180) % 360 - 180
        lat = area.south_lat_degree + north * (area.north_lat_degree - area.south_lat_degree)
        found.append((code, lat, lon, *transform.TransformPoint(lon, lat)[:2]))
    return found


if __name__ == "__main__":
    with multiprocessing.Pool() as pool:
        for of_code in pool.imap(places, map(int, sys.stdin.read().split()), chunksize=50):
            for place in of_code:
                print(*place)
