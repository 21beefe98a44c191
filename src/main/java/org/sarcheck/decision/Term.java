package org.sarcheck.decision;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A formula as it ran, or a part of one.
 *
 * @param sign empty for a number or a named value; else an operator or a function, as rules write
 *     it. At the top of a step it is "=", "highest", "lowest", "total" or the sign of a comparison
 * @param text a number's digits, or which of several values with one name it is. At the top of a
 *     step, the formula with its numbers put in
 * @param figure the value's name. At the top of a step, the figure that it gives
 * @param parts the operands. A comparison has its two sides, then the other figures that it read
 */
public record Term(
    String sign, String text, @Nullable FigureKind figure, double value, List<Term> parts) {}
