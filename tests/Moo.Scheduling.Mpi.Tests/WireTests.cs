using Moo.Scheduling.Search.Teams;

namespace Moo.Scheduling.Mpi.Tests;

public sealed class WireTests
{
    [Theory]
    [InlineData(255, 1)]
    [InlineData(256, 2)]
    [InlineData(65_535, 2)]
    [InlineData(65_536, 4)]
    [InlineData(-1, 4)]
    public void Indices_take_the_fewest_bytes_that_hold_them_all(int extreme, int width)
    {
        int[] indices = [0, extreme, 7];

        var bytes = Wire.Bytes(writer => writer.WriteIndices(indices));

        Assert.Equal(2 + (width * indices.Length), bytes.Length);
        Assert.Equal(indices, new BinaryReader(new MemoryStream(bytes)).ReadIndices());
    }
}
