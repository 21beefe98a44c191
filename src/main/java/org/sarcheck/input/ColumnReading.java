package org.sarcheck.input;

import org.jspecify.annotations.Nullable;

/**
 * How one column of a lab sheet was read.
 *
 * @param sheet the worksheet's name, in a workbook
 * @param row the row where its heading starts; a sheet may hold several tables
 * @param column its letters
 * @param field as {@code --column} names it; null for a column that was left unread
 * @param unit the unit that its heading gives
 */
public record ColumnReading(
    @Nullable String sheet,
    int row,
    String column,
    String heading,
    @Nullable String field,
    @Nullable String unit) {}
