package org.hoverplan.problem.internal.evaluator;

import org.hoverplan.Scenario;
import org.hoverplan.city.City;
import org.hoverplan.city.Point3;
import org.hoverplan.problem.Instance;
import org.hoverplan.problem.InstanceKeys;
import org.hoverplan.radio.Averaging;
import org.hoverplan.radio.Channel;
import org.hoverplan.radio.Decibels;
import org.hoverplan.radio.MastToDroneLoss;
import org.hoverplan.radio.RadioKeys;
import org.hoverplan.radio.internal.PowerLaw;
import org.jspecify.annotations.Nullable;

/** The link from a drone to the base station. */
public final class Backhaul {

  private final Point3 baseStation;
  private final Channel channel;
  private final boolean alwaysClear;
  private final PowerLaw.@Nullable Slope ownLaw;
  private final @Nullable MastToDroneLoss standard;
  private final City city;
  private final double frequencyHz;
  private final Averaging averaging;

  public Backhaul(Instance instance) {
    Scenario scenario = instance.scenario();
    baseStation = instance.baseStation().orElseThrow();
    channel = instance.channel();
    alwaysClear = scenario.get(InstanceKeys.BACKHAUL) != InstanceKeys.BackhaulRule.CHECKED;
    ownLaw =
        scenario
            .find(InstanceKeys.BACKHAUL_LOSS)
            .map(
                lossDb ->
                    PowerLaw.Slope.ofLoss(lossDb, scenario.get(InstanceKeys.BACKHAUL_EXPONENT)))
            .orElse(null);
    standard = scenario.find(InstanceKeys.BACKHAUL_MODEL).orElse(null);
    city = instance.city();
    frequencyHz = scenario.get(RadioKeys.FREQUENCY);
    averaging = scenario.get(RadioKeys.AVERAGING);
  }

  /** With a law of its own, a blocked backhaul loses as much more as a user's link would. */
  public double gain(Point3 drone) {
    if (standard != null) {
      return averaging.meanGain(
          alwaysClear ? 1 : channel.losProbability(drone, baseStation),
          gain(standard, drone, true),
          gain(standard, drone, false));
    }
    if (ownLaw == null && !alwaysClear) {
      return channel.pathGain(drone, baseStation);
    }
    double clear = channel.pathGain(drone, baseStation, true);
    double actual = alwaysClear ? clear : channel.pathGain(drone, baseStation);
    return ownLaw == null
        ? actual
        : ownLaw.gain(Math.max(1, drone.distanceTo(baseStation))) * actual / clear;
  }

  private double gain(MastToDroneLoss model, Point3 drone, boolean clear) {
    return Decibels.toRatio(
        -model.lossDb(drone.distanceTo(baseStation), city.heightOf(drone), frequencyHz, clear));
  }
}
