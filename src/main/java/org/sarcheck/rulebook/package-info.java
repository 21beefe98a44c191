/** Finds rule packs and checks them. What comes out is data: conditions, formulas and actions. */
@NullMarked
package org.sarcheck.rulebook;

import org.jspecify.annotations.NullMarked;
