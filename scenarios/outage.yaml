# A storm has silenced five of eight towers, and three drones fill in. `hoverplan demo outage` runs it.
# Only the map and the towers belong to the bundled city: replace them with --map and --towers FILE or none.
format: 1
problem: demand
planner: skysearch

map: ../maps/demo.geojson   # relative to this file
towers: outage-towers.csv   # made up; the column status says which are down

crowd: 5000                 # people, at places that nobody knows
indoor_share: 0.8
demand_bps: 50kbps          # a basic service: calls and messages
rate_model: lte

drones: 3
gateway_bps: 100Mbps        # one van with a satellite link carries all that the drones do

# Add one of these to get missions and a briefing from `hoverplan export`:
# tether_m: 100             # drones on cables, from anchors that the plan chooses
# launch: LON,LAT           # or free drones, from here
# With either, say how long service must last:
# hours: 6                  # times a tethered hover, or counts the sorties, aircraft and batteries
