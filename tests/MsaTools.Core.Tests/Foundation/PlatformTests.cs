using MsaTools.IO.Formats;
using static MsaTools.Tests.Seeded;

namespace MsaTools.Tests;

public class PlatformTests
{
    [Theory]
    [InlineData(@"C:\data\NUL", true)]
    [InlineData(@"C:\data\con.fasta", true)]
    [InlineData("C:/data/Aux .tar.gz", true)]
    [InlineData(@"C:\data\COM1:", true)]
    [InlineData(@"\\.\pipe\out", true)]
    [InlineData(@"C:\data\consensus.fasta", false)]
    [InlineData(@"C:\nul.d\out.fasta", false)]
    [InlineData(@"C:\data\COM10.fasta", false)]
    public void Windows_devices_are_told_from_files(string path, bool isDevice) =>
        Assert.Equal(isDevice, OutputFile.IsDevice(path, onWindows: true));

    [Fact]
    public void The_portable_logarithm_is_as_precise_as_the_system_s() => Repeat(2000, random =>
        {
            double x = random.Pick(
                Math.ScaleB(1 + random.NextDouble(), random.Next(-900, 900)),
                1 - (random.NextDouble() * 1e-6),
                0.1 + random.NextDouble()
            );
            Assert.Equal(1, PortableMath.Log(x) / Math.Log(x), 1e-15);
            int power = random.Next(-99, 99);
            Assert.Equal(power, PortableMath.Log2(Math.ScaleB(1, power)));
            Assert.Equal(power, PortableMath.Magnitude(Math.Pow(10, power) * random.Pick(1, 3, 9.9)));
        });
}
