/** The command line: a thin front end on the Java API. */
@NullMarked
package org.sarcheck.cli;

import org.jspecify.annotations.NullMarked;
