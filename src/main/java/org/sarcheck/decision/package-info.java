/** Verdicts, figures, traces and findings: what every output reads. */
@NullMarked
package org.sarcheck.decision;

import org.jspecify.annotations.NullMarked;
