using System.Globalization;
using Moo.Preferences;

namespace Moo.Integration.Sheets.Grids;

/// <summary>Holds one file to <see cref="SheetLimits"/> as it is read.</summary>
internal sealed class Allowance
{
    private long _cells;

    public static void Require(long amount, long limit, string what)
    {
        if (amount > limit)
        {
            throw new InvalidInputException(new Fault("", string.Create(
                CultureInfo.InvariantCulture,
                $"It has more than the limit of {limit:N0} {what}. Delete the rows, columns and sheets that are not "
                + $"needed, or split it.")));
        }
    }

    public static void RequireExtent(int rows, int columns)
    {
        Require(rows, SheetLimits.Rows, "rows");
        Require(columns, SheetLimits.Columns, "columns");
    }

    public void Spend(int cells) => Require(_cells += cells, SheetLimits.Cells, "cells");
}
