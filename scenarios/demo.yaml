# A crowd on the bundled city asks for more traffic than its four drones can carry. `hoverplan demo` runs it.
# Copy it as a start for your own: `hoverplan list --keys` shows every key.
format: 1
problem: demand
planner: skysearch

map: ../maps/demo.geojson   # relative to this file
crowd: 160                  # people at unknown positions on land; for known ones, give users: a file of id,lon,lat
demand_bps: 3e6
drones: 4
