/** Reads values as labs type them. Device files, sheet cells and flags all come through here. */
@NullMarked
package org.sarcheck.input.notation;

import org.jspecify.annotations.NullMarked;
