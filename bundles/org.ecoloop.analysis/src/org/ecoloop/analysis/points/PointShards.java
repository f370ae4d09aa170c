package org.ecoloop.analysis.points;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.ecoloop.analysis.Option;
import org.ecoloop.analysis.Request;
import org.ecoloop.analysis.Shard;
import org.ecoloop.model.InputException;

/** How an analysis deals its points out to shards, and joins them again. */
public final class PointShards {
  public static final Option SHARD =
      Option.of(
          Option.Kind.TEXT,
          "shard",
          "Shard",
          "Computes only part I of N, written I/N, for runs on several machines. The merge command joins their JSON files.");

  private PointShards() {}

  public static Optional<Shard> asked(Request request) {
    return request.texts(SHARD).stream().findFirst().map(Shard::parse);
  }

  /** The indices, among so many, that a request is to compute. */
  public static int[] indices(Request request, int total) {
    return asked(request).orElse(new Shard(1, 1)).points(total);
  }

  /** The points that the shards hold under the key "points", in order. */
  public static List<PointResult> joined(List<Map<String, Object>> shards, int total) {
    List<PointResult> points =
        shards.stream()
            .flatMap(shard -> ((List<?>) shard.get("points")).stream())
            .map(json -> PointResult.read((Map<?, ?>) json))
            .sorted(Comparator.comparingInt(PointResult::index))
            .toList();
    if (points.size() != total
        || IntStream.range(0, total).anyMatch(k -> points.get(k).index() != k)) {
      throw new InputException("The shards do not hold each point once.");
    }
    return points;
  }

  /** Reads shards, and words the failure on a file that has been tampered with. */
  public static <T> T reading(Supplier<T> reader) {
    try {
      return reader.get();
    } catch (ClassCastException | NullPointerException e) {
      throw new InputException("A shard is not as it was written. Run it again.", e);
    }
  }
}
