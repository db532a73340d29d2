# A crowd on the bundled city, asking for more than four drones can carry. `hoverplan demo` runs it.
# Copy it as a start for your own: `hoverplan list --keys` shows every key.
format: 1
problem: demand
planner: skysearch

map: ../maps/demo.geojson   # relative to this file
crowd: 160                  # anywhere on land; or give users, a file with the columns id,lon,lat
demand_bps: 3e6
drones: 4
