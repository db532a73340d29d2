format: 1
problem: fair
planner: kmeans
seed: 7
map: block.geojson
no_fly: no-fly.geojson
area: 300x250
users: 5
drones: 2
subchannels: 4
power_dbm: [30, 27]
base_station: south-west
ground_stations_per_km2: 30
error:
  drone_m: 2
  trials: 5
