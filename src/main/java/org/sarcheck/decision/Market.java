package org.sarcheck.decision;

/**
 * Where a pack's verdict counts.
 *
 * @param id empty for a pack that names none; all such packs form one market
 * @param authority who sets its rules; may be empty
 * @param onRequest true if the pack runs only when it or its market is named
 */
public record Market(String id, String authority, boolean onRequest) {
  public static final Market NONE = new Market("", "", false);
}
