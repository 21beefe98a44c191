/** The workbench: a loopback server that puts the Java API behind JSON routes and one page. */
@NullMarked
package org.sarcheck.web;

import org.jspecify.annotations.NullMarked;
