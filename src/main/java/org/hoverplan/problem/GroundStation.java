package org.hoverplan.problem;

import java.io.Serializable;
import org.hoverplan.city.Point3;

/** A transmitter on the ground that interferes and serves nobody. */
public record GroundStation(String id, Point3 position, double powerDbm) implements Serializable {}
