/** Stores a run with all that it rested on, and runs it again. */
@NullMarked
package org.sarcheck.record;

import org.jspecify.annotations.NullMarked;
