package org.sarcheck.device;

/** Something the reader had to assume. It becomes a warning in the result. */
public record Assumption(String code, String message) {}
