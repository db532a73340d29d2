format: 1
problem: demand
planner: layf
area: 150
users: 36
demand_bps: 90e6
max_demand_bps: 100e6
drones: 6
bandwidth_hz: [1070e6, 1151e6, 927e6, 941e6, 1021e6, 1004e6]
power_dbm: 10
min_height_m: 100
max_height_m: 180
grid_heights_m: [100, 120, 160, 180]
grid_step_m: 5
ground_stations_per_km2: 344
ground_station_failure_share: 0.45
ground_station_power_dbm: 10
ground_station_height_m: 1.5
frequency_hz: 2e9
environment: urban
averaging: linear
fading: rayleigh
noise_dbm: -100
min_spectral_efficiency: 0.501
layf.threshold_dbm: -69
skysearch.margin_m: 0
