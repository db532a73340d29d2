# El Hammouti, Benjillali, Shihada and Alouini, "A Distributed Mechanism for Joint 3D Placement and
# User Association in UAV-Assisted Networks": the short version of Learn-As-You-Fly.
# Planners: layf, layf-nearest, layf-random, centralized. Add --map to run it on any city.
format: 1
problem: demand
planner: layf
try_changes: false   # skip the search for the change that would help most

area: 1000                          # metres square, centred on the map
users: 200                          # the paper gives no count
demand_bps: 90e6
max_demand_bps: 100e6               # each user's demand is drawn evenly between the two
drones: 13
bandwidth_hz: [756e6, 696e6, 567e6, 737e6, 968e6, 631e6, 814e6, 573e6, 930e6, 796e6, 742e6, 767e6, 712e6]
power_dbm: 10

min_height_m: 40
max_height_m: 340
grid_heights_m: [40, 100, 160, 220, 280, 340]

ground_stations_per_km2: 22         # those that have not failed interfere, but serve nobody
ground_station_failure_share: 0.35
ground_station_power_dbm: 10
ground_station_height_m: 1.5        # the paper neglects their height

frequency_hz: 2e9
environment: urban                  # a = 9.61, b = 0.16, excess losses of 1 and 20 dB
averaging: db
fading: rayleigh
noise_dbm: -100
min_spectral_efficiency: 0.01       # the paper's -20 dB

layf.threshold_dbm: -69             # the paper's tau: stations that one user hears above it are neighbours

skysearch.margin_m: 0   # the paper takes every position as exact, so skysearch needs no margin
show_lte: false         # the paper's rates are Shannon's, so the summary leaves out LTE's
