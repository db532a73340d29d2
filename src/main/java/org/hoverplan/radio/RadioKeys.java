package org.hoverplan.radio;

import java.util.List;
import org.hoverplan.Scenario;
import org.hoverplan.Setting;
import org.hoverplan.internal.Door;

/** The scenario keys of the channel, and what they select. */
public final class RadioKeys {
  /** The values of {@code antenna}. */
  public enum AntennaKind {
    ISOTROPIC,
    DOWNWARD
  }

  /** The values of {@code indoor_loss}. */
  public enum IndoorLoss {
    /** TR 38.901's low-loss wall: 30% glass and 70% concrete. */
    LOW,
    /** TR 38.901's high-loss wall: 70% coated glass and 30% concrete. */
    HIGH,
    /** No loss of its own: a link to a user indoors is like any other blocked link. */
    AS_BLOCKED
  }

  /** The values of {@code fading}. */
  public enum FadingKind {
    NONE,
    RAYLEIGH,
    RICE
  }

  public static final Setting<Double> FREQUENCY =
      Setting.number("frequency_hz", 1e6, 1e12, "The carrier frequency.").withDefault("2e9");
  public static final Setting<String> PATH_LOSS =
      Setting.text("path_loss", "The path-loss model.").withDefault("free-space");
  public static final Setting<Environment> ENVIRONMENT =
      Setting.choice("environment", Environment.class, "Sets the S-curve and the excess losses.")
          .withDefault("urban");
  public static final Setting<Double> CURVE_A =
      Setting.number("s_curve_a", 1e-6, 1000, "The S-curve's a, in place of the environment's.")
          .appliesWith("a knowledge other than fitted", RadioKeys::keepsCurve);
  public static final Setting<Double> CURVE_B =
      Setting.number("s_curve_b", 0, 100, "The S-curve's b, in place of the environment's.")
          .appliesWith("a knowledge other than fitted", RadioKeys::keepsCurve);
  public static final Setting<Averaging> AVERAGING =
      Setting.choice("averaging", Averaging.class, "How the statistical channel averages losses.")
          .withDefault("db");
  public static final Setting<IndoorLoss> INDOOR_LOSS =
      Setting.choice(
              "indoor_loss",
              IndoorLoss.class,
              "The kind of wall or roof that a link to a user indoors passes through.")
          .withDefault("low")
          .inOlderPlans("as-blocked");
  public static final Setting<AntennaKind> ANTENNA =
      Setting.choice("antenna", AntennaKind.class, "The drones' antenna.").withDefault("isotropic");
  public static final Setting<Double> ANTENNA_GAIN =
      Setting.number("antenna_gain_dbi", -30, 60, "A downward antenna's peak gain.")
          .withDefault("8")
          .appliesWith("antenna=downward", RadioKeys::pointsDown);
  public static final Setting<Double> BEAMWIDTH =
      Setting.number("antenna_beamwidth_deg", 1, 360, "A downward antenna's half-power beamwidth.")
          .withDefault("65")
          .appliesWith("antenna=downward", RadioKeys::pointsDown);
  public static final Setting<FadingKind> FADING =
      Setting.choice("fading", FadingKind.class, "Small-scale fading.").withDefault("none");
  public static final Setting<Double> RICE_FACTOR =
      Setting.number("rice_factor_db", -30, 40, "Rice fading's direct over scattered power.")
          .withDefault("10")
          .appliesWith("fading=rice", scenario -> scenario.get(FADING) == FadingKind.RICE);
  public static final Setting<Double> NOISE =
      Setting.number("noise_dbm", -200, 0, "A fixed noise power, in place of thermal noise.");
  public static final Setting<Double> NOISE_FIGURE =
      Setting.number("noise_figure_db", 0, 50, "Added to thermal noise.")
          .withDefault("7")
          .appliesWith("noise_dbm=none", scenario -> scenario.find(NOISE).isEmpty());
  public static final Setting<Integer> REUSE =
      Setting.integer(
              "frequency_reuse",
              1,
              10_000,
              "Separate bands, taken in turn by the drones and by the ground stations.")
          .withDefault("1");

  /** Every key above. Those of single models are in {@link PathLossKeys}. */
  public static final List<Setting<?>> ALL =
      List.of(
          FREQUENCY,
          PATH_LOSS,
          ENVIRONMENT,
          CURVE_A,
          CURVE_B,
          AVERAGING,
          INDOOR_LOSS,
          ANTENNA,
          ANTENNA_GAIN,
          BEAMWIDTH,
          FADING,
          RICE_FACTOR,
          NOISE,
          NOISE_FIGURE,
          REUSE);

  private static final double THERMAL_DBM_PER_HZ = -174;

  private RadioKeys() {}

  private static boolean keepsCurve(Scenario scenario) {
    return !"fitted".equalsIgnoreCase(scenario.given().get("knowledge"));
  }

  private static boolean pointsDown(Scenario scenario) {
    return scenario.get(ANTENNA) == AntennaKind.DOWNWARD;
  }

  /** The environment's S-curve, with any constants that the scenario gives in place of its own. */
  @Door
  public static SCurve curve(Scenario scenario) {
    SCurve textbook = scenario.get(ENVIRONMENT).curve();
    return new SCurve(
        scenario.find(CURVE_A).orElse(textbook.a()), scenario.find(CURVE_B).orElse(textbook.b()));
  }

  static Antenna antenna(Scenario scenario) {
    return switch (scenario.get(ANTENNA)) {
      case ISOTROPIC -> Antenna.ISOTROPIC;
      case DOWNWARD -> Antenna.downward(scenario.get(ANTENNA_GAIN), scenario.get(BEAMWIDTH));
    };
  }

  /** The fading that the scenario selects. */
  @Door
  public static Fading fading(Scenario scenario) {
    return switch (scenario.get(FADING)) {
      case NONE -> Fading.NONE;
      case RAYLEIGH -> Fading.RAYLEIGH;
      case RICE -> Fading.rice(Decibels.toRatio(scenario.get(RICE_FACTOR)));
    };
  }

  /** The noise in a band: the fixed power if one is set, or else thermal. */
  @Door
  public static double noiseW(Scenario scenario, double bandwidthHz) {
    double thermalDbm =
        THERMAL_DBM_PER_HZ + Decibels.fromRatio(bandwidthHz) + scenario.get(NOISE_FIGURE);
    return Decibels.dbmToWatts(scenario.find(NOISE).orElse(thermalDbm));
  }
}
