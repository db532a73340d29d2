# Esrafilian and Gesbert, "Simultaneous User Association and Placement in Multi-UAV Enabled
# Wireless Networks". Two drones relay 17 users' uplinks to a base station; the worst user counts.
# Planners: los-centroid, exhaustive. Add --map to run it on any city.
format: 1
problem: relay
planner: los-centroid
try_changes: false   # skip the search for the change that would help most

map: ../maps/manhattan-grid.geojson   # a street grid with roofs of 5 to 40 m, as in the paper
area: 600                             # metres square, centred on the map
users: 17
drones: 2

min_height_m: 50                      # the paper gives no limits: these are ours
max_height_m: 200
grid_step_m: 10
height_step_m: 10

base_station: south-west
base_station_height_m: 40
backhaul: assumed                     # the paper takes this link as always clear
backhaul_loss_1m_db: 38
backhaul_exponent: 2.1

path_loss: log-distance
los_loss_1m_db: 40
los_exponent: 2.27
nlos_loss_1m_db: 30
nlos_exponent: 3.64
environment: urban                    # the paper gives no S-curve constants
averaging: db

power_dbm: 27
user_power_dbm: 27
noise_dbm: -70

skysearch.margin_m: 0   # the paper takes every position as exact, so skysearch needs no margin
show_lte: false         # the paper's rates are Shannon's, so the summary leaves out LTE's
