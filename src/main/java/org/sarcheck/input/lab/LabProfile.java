package org.sarcheck.input.lab;

import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a lab says of itself. Each text is empty where the profile is silent.
 *
 * @param paper "letter" or "a4"; empty for that of the pack
 */
public record LabProfile(
    String name,
    String address,
    String accreditation,
    @Nullable Logo logo,
    List<Signatory> signatories,
    String paper,
    List<Confirmation> confirmed) {

  public static final LabProfile NONE = new LabProfile("", "", "", null, List.of(), "", List.of());

  /**
   * One who signs an exhibit.
   *
   * @param role such as "Approved by"
   */
  public record Signatory(String role, String name, String title) {}

  /**
   * An officer's word that a figure agrees with the standard.
   *
   * @param fingerprint of the rule and tables as they were when it was checked
   */
  public record Confirmation(String figure, String fingerprint, String by, LocalDate date) {}
}
