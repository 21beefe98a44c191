/** Turns the text of rule files into trees, and caches them. Nothing here runs a rule. */
@NullMarked
package org.sarcheck.rulebook.syntax;

import org.jspecify.annotations.NullMarked;
