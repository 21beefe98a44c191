/** Turns the tables of a lab sheet into devices. */
@NullMarked
package org.sarcheck.input.sheet;

import org.jspecify.annotations.NullMarked;
