# El Hammouti, Benjillali, Shihada and Alouini, "Learn-As-You-Fly: A Distributed Algorithm for
# Joint 3D Placement and User Association in Multi-UAVs Networks".
# Planners: layf, layf-nearest, layf-random, centralized. Add --map to run it on any city.
format: 1
problem: demand
planner: layf
try_changes: false   # skip the search for the change that would help most

area: 150                           # metres square, centred on the map
users: 36                           # the mean of the paper's Poisson process
demand_bps: 90e6
max_demand_bps: 100e6               # each user's demand is drawn evenly between the two
drones: 6
bandwidth_hz: [1070e6, 1151e6, 927e6, 941e6, 1021e6, 1004e6]
power_dbm: 10

min_height_m: 100
max_height_m: 180
grid_heights_m: [100, 120, 160, 180]
grid_step_m: 5

ground_stations_per_km2: 344        # those that have not failed interfere, but serve nobody
ground_station_failure_share: 0.45  # as in the paper's text; its table says 0.9
ground_station_power_dbm: 10
ground_station_height_m: 1.5        # the paper neglects their height

frequency_hz: 2e9
environment: urban                  # a = 9.61, b = 0.16, excess losses of 1 and 20 dB
averaging: linear
fading: rayleigh                    # the paper also tries rice
noise_dbm: -100
min_spectral_efficiency: 0.501      # the paper's -3 dB

layf.threshold_dbm: -69             # the paper's tau: stations that one user hears above it are neighbours

skysearch.margin_m: 0   # the paper takes every position as exact, so skysearch needs no margin
show_lte: false         # the paper's rates are Shannon's, so the summary leaves out LTE's
