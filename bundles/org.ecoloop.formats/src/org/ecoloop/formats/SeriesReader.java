package org.ecoloop.formats;

import org.ecoloop.formats.text.Source;
import org.ecoloop.model.Network;

/**
 * Adds a file of time series to a kind of model. Register it as a {@code series} of the extension
 * point {@code org.ecoloop.formats.formats}.
 */
public interface SeriesReader {
  boolean appliesTo(Network network);

  /**
   * Adds the series, and leaves its notices with the source.
   *
   * @throws org.ecoloop.model.InputException with the place and the cause of any fault, before it
   *     has changed the network
   */
  void read(Source source, Network network);
}
