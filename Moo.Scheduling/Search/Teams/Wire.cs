using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Moo.Scheduling.Search.Teams;

/// <summary>Lists in messages between ranks. Numbers keep every bit, and the byte order of the host.</summary>
internal static class Wire
{
    public static byte[] Bytes(Action<BinaryWriter> write)
    {
        using var bytes = new MemoryStream();
        using var writer = new BinaryWriter(bytes);
        write(writer);
        return bytes.ToArray();
    }

    public static void WriteAll<T>(
        this BinaryWriter writer, IReadOnlyCollection<T> items, Action<BinaryWriter, T> write)
    {
        writer.Write7BitEncodedInt(items.Count);
        foreach (var item in items)
        {
            write(writer, item);
        }
    }

    public static T[] ReadAll<T>(this BinaryReader reader, Func<BinaryReader, T> read)
    {
        var items = new T[reader.Read7BitEncodedInt()];
        for (var i = 0; i < items.Length; i++)
        {
            items[i] = read(reader);
        }

        return items;
    }

    public static void WriteBlock(this BinaryWriter writer, ReadOnlySpan<byte> bytes)
    {
        writer.Write7BitEncodedInt(bytes.Length);
        writer.Write(bytes);
    }

    public static byte[] ReadBlock(this BinaryReader reader) => reader.ReadBytes(reader.Read7BitEncodedInt());

    public static void WriteReals(this BinaryWriter writer, ReadOnlySpan<double> numbers)
    {
        writer.Write7BitEncodedInt(numbers.Length);
        writer.Write(MemoryMarshal.AsBytes(numbers));
    }

    public static double[] ReadReals(this BinaryReader reader)
    {
        var numbers = new double[reader.Read7BitEncodedInt()];
        reader.BaseStream.ReadExactly(MemoryMarshal.AsBytes(numbers.AsSpan()));
        return numbers;
    }

    /// <summary>Writes whole numbers in one, two or four bytes each: the fewest that hold them all.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void WriteIndices(this BinaryWriter writer, ReadOnlySpan<int> numbers)
    {
        var bits = 0u;
        foreach (var number in numbers)
        {
            bits |= (uint)number;
        }

        var bytes = bits <= byte.MaxValue ? Narrowed<byte>(numbers)
            : bits <= ushort.MaxValue ? Narrowed<ushort>(numbers)
            : MemoryMarshal.AsBytes(numbers);
        writer.Write7BitEncodedInt(numbers.Length);
        writer.WriteBlock(bytes);
    }

    public static int[] ReadIndices(this BinaryReader reader)
    {
        var (count, bytes) = (reader.Read7BitEncodedInt(), reader.ReadBlock());
        return bytes.Length == count ? Widened<byte>(bytes)
            : bytes.Length == sizeof(ushort) * count ? Widened<ushort>(bytes)
            : Widened<int>(bytes);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static ReadOnlySpan<byte> Narrowed<TNarrow>(ReadOnlySpan<int> numbers)
        where TNarrow : unmanaged, IBinaryInteger<TNarrow>
    {
        var narrow = new TNarrow[numbers.Length];
        for (var i = 0; i < narrow.Length; i++)
        {
            narrow[i] = TNarrow.CreateTruncating(numbers[i]);
        }

        return MemoryMarshal.AsBytes(narrow.AsSpan());
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static int[] Widened<TNarrow>(ReadOnlySpan<byte> bytes)
        where TNarrow : unmanaged, IBinaryInteger<TNarrow>
    {
        var narrow = MemoryMarshal.Cast<byte, TNarrow>(bytes);
        var numbers = new int[narrow.Length];
        for (var i = 0; i < numbers.Length; i++)
        {
            numbers[i] = int.CreateTruncating(narrow[i]);
        }

        return numbers;
    }
}
