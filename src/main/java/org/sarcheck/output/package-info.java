/** Puts decisions into text, JSON, CSV, HTML and PDF. */
@NullMarked
package org.sarcheck.output;

import org.jspecify.annotations.NullMarked;
