/** Channels against the threshold curve that the rules give, as shapes and as SVG. */
@NullMarked
package org.sarcheck.report.chart;

import org.jspecify.annotations.NullMarked;
