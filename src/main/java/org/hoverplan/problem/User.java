package org.hoverplan.problem;

import java.io.Serializable;
import org.hoverplan.city.Point3;

/** Someone to serve. Only the demand problem reads {@code demandBps}. */
public record User(String id, Point3 position, double demandBps) implements Serializable {}
