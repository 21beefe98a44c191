/** Tells a rule's author what an edit does: fixture runs, coverage, diff and mutation. */
@NullMarked
package org.sarcheck.authoring;

import org.jspecify.annotations.NullMarked;
