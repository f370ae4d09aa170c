package org.ecoloop.formats.eco.syntax;

/** Why a stretch of the text cannot be read. */
public final class TextFault extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final int start;
  private final int end;

  public TextFault(int start, int end, String message) {
    super(message, null, false, false);
    this.start = start;
    this.end = end;
  }

  public int start() {
    return start;
  }

  public int end() {
    return end;
  }
}
