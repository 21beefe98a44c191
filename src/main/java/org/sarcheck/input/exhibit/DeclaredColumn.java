package org.sarcheck.input.exhibit;

/**
 * A column of an exhibit's results that holds a declared input, in the order in which they stand.
 */
public enum DeclaredColumn {
  FREQUENCY("Freq.", "MHz"),
  DISTANCE("Distance", "mm"),
  EXPOSURE("Exposure", ""),
  SAR("Reported SAR", "W/kg"),
  SAR_10G("Reported 10-g SAR", "W/kg"),
  GAIN("Gain", "dBi"),
  LOSS("Cable loss", "dB"),
  SHORT_ANTENNA("Short antenna", ""),
  DUTY("Duty", "%"),
  FIELD("Field strength", "V/m"),
  FIELD_DISTANCE("Field at", "m"),
  EIRP("EIRP", "mW"),
  ERP("ERP", "mW"),
  MEASURED("Meas. power", "mW"),
  TUNE_UP("Max. tune-up power", "mW");

  private final String label;
  private final String unit;

  DeclaredColumn(String label, String unit) {
    this.label = label;
    this.unit = unit;
  }

  public String label() {
    return label;
  }

  /** The unit of the device's own values. A column may be printed in decibels instead. */
  public String unit() {
    return unit;
  }
}
