package org.sarcheck.device;

/** A value in fixed units, with the text it was read from (unit included) and its place. */
public record Declared<T>(T value, String text, Origin origin) {}
