namespace Moo.Integration;

/// <summary>The largest spreadsheets that Moo takes. Past them it refuses, and says which was passed.</summary>
public static class SheetLimits
{
    /// <summary>Bytes in a CSV or Excel file.</summary>
    public static int FileBytes => 64 << 20;

    /// <summary>Bytes that a workbook unpacks to.</summary>
    public static int UnpackedBytes => 256 << 20;

    /// <summary>Rows in a sheet, as in Excel.</summary>
    public static int Rows => 1 << 20;

    /// <summary>Columns in a sheet, as in Excel.</summary>
    public static int Columns => 1 << 14;

    /// <summary>Cells in all sheets, counting each row up to its last value.</summary>
    public static int Cells => 5_000_000;
}
