/** The layout of sarcheck's own exhibits, and the reading of their tables. */
@NullMarked
package org.sarcheck.input.exhibit;

import org.jspecify.annotations.NullMarked;
