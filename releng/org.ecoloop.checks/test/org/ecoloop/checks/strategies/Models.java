package org.ecoloop.checks.strategies;

import java.util.List;
import java.util.Map;
import org.ecoloop.analysis.Request;
import org.ecoloop.analysis.report.Report;
import org.ecoloop.checks.TextModels;

/** Small models as text, with a semicolon for each line break. */
public final class Models {
  public static final String FOR_EVER = ";horizon infinite;discount 0.05";

  /** Reed's model but for its horizon. */
  public static final String REED =
      "next x = z*2*(x - h)/(1 + 0.01*(x - h));init x = 100;noise z ~ uniform(1 - w, 1 + w);"
          + "param h = 0, w = 0.2;choose h from 0 to x;maximise h";

  private Models() {}

  public static Request request(String text) {
    return Request.of(TextModels.of(text.replace(';', '\n')));
  }

  /** The value under some keys, of which a number is an index. */
  public static Object at(Report report, Object... path) {
    Object value = report.values();
    for (Object key : path) {
      value =
          key instanceof Integer index
              ? ((List<?>) value).get(index)
              : ((Map<?, ?>) value).get(key);
    }
    return value;
  }

  public static double number(Report report, Object... path) {
    return ((Number) at(report, path)).doubleValue();
  }
}
