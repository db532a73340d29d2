format: 1
problem: demand
planner: skysearch
map: ../../../../../maps/demo.geojson
crowd: 160
demand_bps: 3e6
drones: 4
