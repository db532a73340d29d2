# Dohadwalla, Peer and Bohara, "Fair Multiple Subchannel Assignment and 3-D UAV-BS Placement in
# UAV-Enabled Networks".
# Drones serve equal numbers of users over shared subchannels; the worst user counts.
# Planners: fair-iterative, fair-joint, fair-golden. Add --map to run it on any city.
format: 1
problem: fair
planner: fair-iterative
try_changes: false   # skip the search for the change that would help most

area: 1000              # metres square, centred on the map
users: 50
drones: 5               # the paper's mean for 50 users; --drones auto applies its elbow rule
max_drones: 15
subchannels: 29

min_height_m: 200
max_height_m: 500

frequency_hz: 1e9
s_curve_a: 11.95
s_curve_b: 0.136
los_excess_db: 3
nlos_excess_db: 23
averaging: linear

power_dbm: 36.9897      # 5 W
noise_dbm: -100         # on each subchannel

fair.elbow_km2: 0.5     # the paper's 0.01 has no unit, so this was fitted to give its fleet sizes

skysearch.margin_m: 0   # the paper takes every position as exact, so skysearch needs no margin
show_lte: false         # the paper's rates are Shannon's, so the summary leaves out LTE's
