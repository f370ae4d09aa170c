package org.ecoloop.formats.sheet;

/** Why a cell of a workbook holds neither a name nor a number. */
enum Flaw {
  DATE(
      "the cell holds the date %s. If the spreadsheet made it of a number, format the cell as a number and type it again."),
  ERROR("the cell holds the error %s. Correct its formula, or clear it."),
  UNCALCULATED(
      "the formula %s in cell %s has no stored value. Open the workbook in a spreadsheet, recalculate and save it.");

  private final String sentence;

  Flaw(String sentence) {
    this.sentence = sentence;
  }

  String explain(String shown, String cell) {
    return sentence.formatted(shown, cell);
  }
}
