package org.sarcheck.claim;

import java.util.Set;

/**
 * The codes of the warnings that are errors in the audit of a document, since a filing must be
 * whole.
 */
public final class FilingFault {
  /** Two places should give one value, and do not. */
  public static final String VALUES_DISAGREE = "values-disagree";

  /** A document lists a radio, and gives no channel for it. */
  public static final String RADIO_NOT_EVALUATED = "radio-not-evaluated";

  /** A document cites a standard that no pack judges by, beside one that is judged. */
  public static final String GUIDANCE_NOT_JUDGED = "guidance-not-judged";

  /** None of a document's figures was recognised as a result, so an audit checks nothing. */
  public static final String NO_RESULT_FOUND = "no-result-found";

  /** A sentence says something that could count against the device, and gives no input for it. */
  public static final String STATEMENT_NOT_USED = "statement-not-used";

  /**
   * A band that a document lists reaches beyond its channels. It is a fault where the margin is
   * small.
   */
  public static final String BAND_NOT_COVERED = "band-not-covered";

  /** An input asks for something that sarcheck does not judge. */
  public static final String OUT_OF_SCOPE = "out-of-scope";

  /** Something in the input that could bear on the verdict was not used. It stays a warning. */
  public static final String NOT_READ = "not-read";

  /**
   * A pass rests on a figure that no source confirms. It stays a warning, and makes an exhibit a
   * draft.
   */
  public static final String UNCONFIRMED = "unconfirmed-clause";

  /** Those that are the lab's slips. */
  public static final Set<String> SLIPS = Set.of(VALUES_DISAGREE, RADIO_NOT_EVALUATED);

  /** Those that leave the audit incomplete. */
  public static final Set<String> GAPS =
      Set.of(GUIDANCE_NOT_JUDGED, NO_RESULT_FOUND, STATEMENT_NOT_USED, OUT_OF_SCOPE);

  private FilingFault() {}
}
