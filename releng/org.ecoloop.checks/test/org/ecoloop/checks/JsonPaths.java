package org.ecoloop.checks;

import static org.junit.jupiter.api.Assertions.assertNotNull;

import com.google.gson.JsonElement;

/** Finds a value by its keys and indices, as in "runs.0.mean". */
public final class JsonPaths {
  private JsonPaths() {}

  public static JsonElement at(JsonElement root, String path) {
    JsonElement value = root;
    for (String key : path.split("\\.")) {
      value =
          value.isJsonArray()
              ? value.getAsJsonArray().get(Integer.parseInt(key))
              : value.getAsJsonObject().get(key);
      assertNotNull(value, path);
    }
    return value;
  }

  public static double number(JsonElement root, String path) {
    return at(root, path).getAsDouble();
  }
}
