format: 1
map: city.geojson
crowd: 10
drones: 2
skysearch.effort: 0.05
