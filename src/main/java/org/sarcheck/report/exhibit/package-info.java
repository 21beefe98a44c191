/** What an exhibit says, ready for the templates in {@code src/main/jte} to set. */
@NullMarked
package org.sarcheck.report.exhibit;

import org.jspecify.annotations.NullMarked;
