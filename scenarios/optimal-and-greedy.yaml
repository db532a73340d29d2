# El Hammouti, Hamza, Shihada, Alouini and Shamma, "The Optimal and the Greedy: Drone Association
# and Positioning Schemes for Internet of UAVs". Five drones each serve up to 4 of 45 users.
# Planners: blll, blll-local, greedy, adapted-greedy, centralized. Add --map to run it on any city.
format: 1
problem: sum-rate
planner: adapted-greedy
try_changes: false   # skip the search for the change that would help most

area: 1000                      # metres square, centred on the map
users: 45
drones: 5
quota: 4

min_height_m: 100
max_height_m: 200
grid_step_m: 10
height_step_m: 10

frequency_hz: 2e9
environment: urban              # a = 9.61, b = 0.16, excess losses of 1 and 20 dB
averaging: linear

power_dbm: 10
bandwidth_hz: 4e6               # not in the paper: 1 MHz for each of a drone's 4 users
noise_dbm: -100                 # not in the paper
min_spectral_efficiency: 0.501  # the paper's -3 dB

blll.trials: 1000000            # not in the paper
blll.temperature: 12            # not in the paper
blll.threshold_dbm: -82.5       # the paper's theta: drones that one user hears above it are neighbours

skysearch.margin_m: 0   # the paper takes every position as exact, so skysearch needs no margin
show_lte: false         # the paper's rates are Shannon's, so the summary leaves out LTE's
