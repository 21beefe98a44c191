/** Writes the exhibit, as one HTML page or as a PDF. */
@NullMarked
package org.sarcheck.report;

import org.jspecify.annotations.NullMarked;
