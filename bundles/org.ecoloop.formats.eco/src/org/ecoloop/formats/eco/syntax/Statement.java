package org.ecoloop.formats.eco.syntax;

import java.util.ArrayList;
import java.util.List;

/** One statement, which may run over several lines, with its comments and the lines below it. */
public final class Statement {
  private final String code;
  private final int start;
  private final int indent;
  private final List<Statement> children = new ArrayList<>();
  private final List<String> above = new ArrayList<>();
  private final List<String> beside = new ArrayList<>();
  private int end;

  Statement(String code, int start, int end, int indent) {
    this.code = code;
    this.start = start;
    this.end = end;
    this.indent = indent;
  }

  /** A cursor at its start. */
  public Cursor cursor() {
    return new Cursor(code, start, end);
  }

  public Span span() {
    return new Span(start, end, code.substring(start, end));
  }

  /** The statements that are indented below it. */
  public List<Statement> children() {
    return children;
  }

  /** Whether it is a line of numbers, which carries on the series or list above it. */
  public boolean isRow() {
    return "0123456789.+-\u2212".indexOf(code.charAt(start)) >= 0;
  }

  /** The comments on the lines before it. */
  public List<String> above() {
    return above;
  }

  /** The comments at the ends of its lines. */
  public List<String> beside() {
    return beside;
  }

  int indent() {
    return indent;
  }

  void extendTo(int position) {
    end = position;
  }
}
