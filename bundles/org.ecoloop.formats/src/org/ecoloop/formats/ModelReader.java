package org.ecoloop.formats;

import org.ecoloop.formats.text.Source;

/** Reads one format. Register it with the extension point {@code org.ecoloop.formats.formats}. */
public interface ModelReader {
  /** Whether the content looks like this format, judged quickly from {@link Source#start}. */
  boolean recognises(Source source);

  /** Whether recognised content outweighs an extension that names another format. */
  default boolean isDistinctive() {
    return true;
  }

  /**
   * Reads the model. Variables stay at (0, 0) where the file has no positions.
   *
   * @throws org.ecoloop.model.InputException with the place and the cause of any fault
   */
  Imported read(Source source, ImportOptions options);

  /** The sheets and columns that {@link #read} would choose, also where it would then fail. */
  default TableChoices choices(Source source, ImportOptions options) {
    return TableChoices.NONE;
  }
}
