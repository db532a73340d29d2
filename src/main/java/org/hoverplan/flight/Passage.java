package org.hoverplan.flight;

import java.util.ArrayList;
import java.util.List;
import org.hoverplan.flight.internal.FlightLimits;
import org.hoverplan.flight.internal.Leg;
import org.hoverplan.flight.internal.Pace;

/** A route cut into short pieces, with the times at which a drone may be on each. */
final class Passage {
  private static final double PIECE_M = 4;
  private static final double SLACK_M = 1e-6;

  /** A span of time in seconds. */
  record Window(double fromS, double toS) {
    Window delayed(double delayS) {
      return new Window(fromS + delayS, toS + delayS);
    }
  }

  /** Its windows are for a flight that starts at time 0, and turns back with no hover. */
  record Piece(Leg leg, Window out, Window back) {}

  final Route route;

  /** At the slowest pace, as is {@link #back}. */
  final Track out;

  final Track back;

  /** From the earliest arrival to the latest. */
  final Window arrival;

  private final List<Piece> pieces = new ArrayList<>();

  Passage(Route route, FlightLimits limits) {
    this.route = route;
    out = Pace.SLOWEST.out(route, limits);
    back = Pace.SLOWEST.back(route, limits);
    Track fastOut = Pace.FASTEST.out(route, limits);
    Track fastBack = Pace.FASTEST.back(route, limits);
    arrival = new Window(fastOut.last().timeS(), travelS());

    double lengthM = route.lengthM();
    double startM = 0;
    for (Leg leg : Leg.along(route).toList()) {
      double count = Math.ceil(leg.lengthM() / PIECE_M);
      for (int i = 0; i < count; i++) {
        double nearM = startM + leg.lengthM() * i / count - SLACK_M;
        double farM = startM + leg.lengthM() * (i + 1) / count + SLACK_M;
        pieces.add(
            new Piece(
                new Leg(leg.at(i / count), leg.at((i + 1) / count)),
                new Window(timeAfter(fastOut, nearM), timeAfter(out, farM)),
                new Window(
                    arrival.fromS() + timeAfter(fastBack, lengthM - farM),
                    arrival.toS() + timeAfter(back, lengthM - nearM))));
      }
      startM += leg.lengthM();
    }
  }

  double travelS() {
    return out.last().timeS();
  }

  double returnS() {
    return back.last().timeS();
  }

  /** The pieces that come nearer than this to any of the legs. */
  List<Piece> piecesNear(List<Leg> legs, double distanceM) {
    return pieces.stream()
        .filter(piece -> legs.stream().anyMatch(leg -> leg.distanceTo(piece.leg()) < distanceM))
        .toList();
  }

  /** When a track has covered this distance. */
  private static double timeAfter(Track track, double distanceM) {
    List<Track.Fix> fixes = track.fixes();
    double leftM = distanceM;
    for (int i = 1; i < fixes.size() && distanceM > 0; i++) {
      Track.Fix from = fixes.get(i - 1);
      double stepM = from.position().distanceTo(fixes.get(i).position());
      if (leftM < stepM) {
        return from.timeS() + (fixes.get(i).timeS() - from.timeS()) * leftM / stepM;
      }
      leftM -= stepM;
    }
    return distanceM > 0 ? track.last().timeS() : 0;
  }
}
