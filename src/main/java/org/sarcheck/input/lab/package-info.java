/** A lab's profile: its letterhead, its signatories and the figures that it has confirmed. */
@NullMarked
package org.sarcheck.input.lab;

import org.jspecify.annotations.NullMarked;
