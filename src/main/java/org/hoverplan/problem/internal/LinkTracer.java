package org.hoverplan.problem.internal;

import java.util.List;
import java.util.stream.IntStream;
import org.hoverplan.city.Point3;
import org.hoverplan.internal.Door;
import org.hoverplan.internal.Parallel;
import org.hoverplan.problem.Instance;
import org.hoverplan.problem.User;
import org.hoverplan.radio.Channel;
import org.hoverplan.sight.FixedUsers;
import org.jspecify.annotations.Nullable;

/** Traces the links from a position to all the users of an instance. Threads may share it. */
@Door
public final class LinkTracer {
  private static final int USERS_PER_CHUNK = 500;

  private record Chunk(int first, List<Point3> users, @Nullable FixedUsers seen) {}

  private final Channel channel;
  private final int users;
  private final List<Chunk> chunks;

  /** The channel may be a stand-in for the instance's own. */
  public LinkTracer(Instance instance, Channel channel) {
    List<Point3> positions = instance.users().stream().map(User::position).toList();
    this.channel = channel.forReceivers(positions);
    users = positions.size();
    int drones = instance.drones().size();
    int count = Math.max(1, users / USERS_PER_CHUNK);
    chunks =
        IntStream.range(0, count)
            .mapToObj(
                i -> {
                  List<Point3> own =
                      List.copyOf(
                          positions.subList(
                              i * USERS_PER_CHUNK,
                              i == count - 1 ? users : (i + 1) * USERS_PER_CHUNK));
                  return new Chunk(
                      i * USERS_PER_CHUNK,
                      own,
                      channel.sight().map(sight -> FixedUsers.of(sight, own, drones)).orElse(null));
                })
            .toList();
  }

  /** Each user's gain from a drone at this position. */
  public double[] gainsFrom(Point3 position) {
    return trace(position, new boolean[users]);
  }

  /** The same, and on a map it also fills in which links are clear. */
  public double[] trace(Point3 position, boolean[] clear) {
    double[] gains = new double[users];
    if (chunks.size() == 1) {
      trace(position, chunks.get(0), gains, clear);
    } else {
      Parallel.forEach(chunks.size(), i -> trace(position, chunks.get(i), gains, clear));
    }
    return gains;
  }

  private void trace(Point3 position, Chunk chunk, double[] gains, boolean[] clear) {
    FixedUsers seen = chunk.seen();
    if (seen != null) {
      System.arraycopy(seen.inSightOf(position), 0, clear, chunk.first(), chunk.users().size());
    }
    for (int i = 0, user = chunk.first(); i < chunk.users().size(); i++, user++) {
      Point3 at = chunk.users().get(i);
      gains[user] =
          seen == null ? channel.gain(position, at) : channel.gain(position, at, clear[user]);
    }
  }

  /** The quickest channel that gives these users their gains. */
  public Channel channel() {
    return channel;
  }
}
