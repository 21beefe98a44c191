/** The public API: load rules, read devices, evaluate them. */
@NullMarked
package org.sarcheck;

import org.jspecify.annotations.NullMarked;
