/** Refusals: what was wrong, where, and how to mend it. */
@NullMarked
package org.sarcheck.problem;

import org.jspecify.annotations.NullMarked;
