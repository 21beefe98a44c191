/** Parses YAML and JSON into plain trees that remember their lines. */
@NullMarked
package org.sarcheck.input.tree;

import org.jspecify.annotations.NullMarked;
