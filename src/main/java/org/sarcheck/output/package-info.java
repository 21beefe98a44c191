/** Puts decisions into text, JSON and CSV, and holds the phrases that every output shares. */
@NullMarked
package org.sarcheck.output;

import org.jspecify.annotations.NullMarked;
