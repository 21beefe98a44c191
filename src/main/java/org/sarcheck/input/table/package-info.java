/** Finds the tables in a sheet, and what each of their columns holds. */
@NullMarked
package org.sarcheck.input.table;

import org.jspecify.annotations.NullMarked;
