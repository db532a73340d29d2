package org.hoverplan.network;

import java.util.List;
import org.hoverplan.Setting;

/** The scenario keys of towers, rates and backhaul. */
public final class NetworkKeys {
  /** The values of {@code drone_band}. */
  public enum DroneBand {
    SHARED,
    OWN
  }

  public static final Setting<RateModel> RATE_MODEL =
      Setting.choice("rate_model", RateModel.class, "How SINR becomes bit/s/Hz.")
          .withDefault("shannon");
  public static final Setting<Boolean> SHOW_LTE =
      Setting.flag("show_lte", "Whether a plan's summary adds what its positions give under lte.")
          .withDefault("true")
          .appliesWith(
              "rate_model=shannon", scenario -> scenario.get(RATE_MODEL) == RateModel.SHANNON);
  public static final Setting<List<String>> TOWERS_DOWN =
      ofTowers(
          Setting.names(
              "towers_down",
              "The ids of towers that are silent, besides those that the file marks."));
  public static final Setting<Double> TOWER_HEIGHT =
      ofTowers(
          Setting.number(
                  "tower_height_m", 0, 2000, "The height of a tower that has none of its own.")
              .withDefault("30"));
  public static final Setting<Double> TOWER_POWER =
      ofTowers(
          Setting.number(
                  "tower_power_dbm", -60, 90, "The power of a tower that has none of its own.")
              .withDefault("43"));
  public static final Setting<Double> TOWER_BANDWIDTH =
      ofTowers(
          Setting.number(
                  "tower_bandwidth_hz", 1, 1e12, "The band of a tower that has none of its own.")
              .withDefault("20e6"));
  public static final Setting<Double> SECTOR_GAIN =
      ofTowers(
          Setting.number(
                  "sector_gain_dbi",
                  -30,
                  60,
                  "A sector's peak gain: 8 for one element, about 17 for an array.")
              .withDefault("8"));
  public static final Setting<Double> SECTOR_BEAMWIDTH =
      ofTowers(
          Setting.number(
                  "sector_vertical_beamwidth_deg",
                  1,
                  180,
                  "A sector's half-power beamwidth in elevation: 65 for one element, about 10 for an array.")
              .withDefault("65"));
  public static final Setting<DroneBand> DRONE_BAND =
      ofTowers(
          Setting.choice(
                  "drone_band",
                  DroneBand.class,
                  "Whether drones share the band of the cells on the ground, or have their own.")
              .withDefault("shared"));
  public static final Setting<Double> BACKHAUL_CAP =
      Setting.number(
          "backhaul_bps",
          1,
          1e13,
          "demand: the most that each drone carries, as over a satellite or a cable. Unset: no limit.");
  public static final Setting<Double> GATEWAY_CAP =
      Setting.number(
          "gateway_bps",
          1,
          1e13,
          "demand: the most that the whole fleet carries. Unset: no limit.");
  public static final Setting<Double> BACKHAUL_BANDWIDTH =
      Setting.number(
          "backhaul_bandwidth_hz",
          1,
          1e12,
          "demand: the band of each drone's radio link to the base station, which then limits it. Unset: no such link.");

  /** The keys that limit what drones carry. */
  public static final List<Setting<?>> OF_BACKHAUL =
      List.of(BACKHAUL_CAP, GATEWAY_CAP, BACKHAUL_BANDWIDTH);

  /** Every key of this class. */
  public static final List<Setting<?>> ALL =
      List.of(
          RATE_MODEL,
          SHOW_LTE,
          TOWERS_DOWN,
          TOWER_HEIGHT,
          TOWER_POWER,
          TOWER_BANDWIDTH,
          SECTOR_GAIN,
          SECTOR_BEAMWIDTH,
          DRONE_BAND,
          BACKHAUL_CAP,
          GATEWAY_CAP,
          BACKHAUL_BANDWIDTH);

  private NetworkKeys() {}

  private static <T> Setting<T> ofTowers(Setting<T> setting) {
    return setting.appliesWith("towers", scenario -> scenario.given().containsKey("towers"));
  }
}
