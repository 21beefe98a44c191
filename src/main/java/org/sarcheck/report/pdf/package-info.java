/** Sets the exhibit's XHTML as a PDF, with the fonts that its text needs. */
@NullMarked
package org.sarcheck.report.pdf;

import org.jspecify.annotations.NullMarked;
