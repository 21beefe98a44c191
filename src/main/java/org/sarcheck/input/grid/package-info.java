/** Gives the rows of CSV, TSV and XLSX files as text. Knows nothing of what they mean. */
@NullMarked
package org.sarcheck.input.grid;

import org.jspecify.annotations.NullMarked;
