/** Reads device files and lab sheets. */
@NullMarked
package org.sarcheck.input;

import org.jspecify.annotations.NullMarked;
