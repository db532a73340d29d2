# A storm has silenced five of eight towers, and three drones fill in. `hoverplan demo outage` runs it.
# To plan for your own city, add --map FILE, and either --towers FILE or --towers none.
format: 1
problem: demand
planner: skysearch

map: ../maps/demo.geojson   # relative to this file
towers: outage-towers.csv   # made up; the column status says which are down

crowd: 5000                 # people, at positions that the planner does not know
indoor_share: 0.8
demand_bps: 50kbps          # a basic service: calls and messages
rate_model: lte             # the rates of real equipment, not Shannon's limit

drones: 3
gateway_bps: 100Mbps        # one van with a satellite link carries the traffic of all the drones

# Add one of these to get missions and a briefing from `hoverplan export`:
# tether_m: 100             # drones on cables, from anchors that the plan chooses
# launch: LON,LAT           # or free-flying drones, which take off from here
# With either, say how long service must last:
# hours: 6                  # how long tethered drones hover; for free ones, the plan counts the sorties, aircraft and batteries
