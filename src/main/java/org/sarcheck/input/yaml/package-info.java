/** Turns the tree of a device file into a device, and a device back into YAML. */
@NullMarked
package org.sarcheck.input.yaml;

import org.jspecify.annotations.NullMarked;
