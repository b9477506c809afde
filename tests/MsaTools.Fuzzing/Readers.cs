using MsaTools.IO.Formats;

namespace MsaTools.Fuzzing;

/// <summary>
/// What both fuzzers run: every reader on the same bytes. Anything but a result or one of our errors escapes.
/// </summary>
internal static class Readers
{
    /// <summary>What reading may allocate: so much for buffers, and so much more for each byte of input.</summary>
    private const long FixedBytes = 32 << 20;
    private const long BytesPerByte = 30_000;

    private static readonly Work Serial = new() { Threads = 1 };

    public static void Feed(byte[] bytes)
    {
        // The content picks a format to force, so that readers also meet what they would not claim.
        var formats = Enum.GetValues<SequenceFormat>();
        var forced = formats[bytes.Sum(value => value) % formats.Length];
        long before = GC.GetAllocatedBytesForCurrentThread();
        Read(bytes, lines => SequenceFiles.Sequences(lines, null, Serial));
        Read(bytes, lines => SequenceFiles.Alignments(lines, null, ScoringScheme.UnitCost, Serial));
        Read(bytes, lines => SequenceFiles.Alignments(lines, forced, ScoringScheme.UnitCost, Serial));
        Read(bytes, TreeFile.Read);
        Read(bytes, lines => MatrixReader.Read(lines, null));
        Read(bytes, lines => [SubstitutionMatrix.Parse("sample", lines.Rest())]);
        long allocated = GC.GetAllocatedBytesForCurrentThread() - before;
        if (bytes is not [0x1F, 0x8B, ..] && allocated > FixedBytes + (BytesPerByte * bytes.Length))
        {
            throw new InvalidOperationException($"Reading {bytes.Length} bytes allocated {allocated}.");
        }
    }

    private static void Read(byte[] bytes, Func<LineReader, IEnumerable<object>> read)
    {
        try
        {
            using var lines = new LineReader(TextDecoding.Open(new MemoryStream(bytes), "sample"), "sample", Serial);
            foreach (object result in read(lines))
            {
                _ = result.ToString();
            }
        }
        catch (MsaException)
        {
            // A refusal is an allowed outcome.
        }
    }
}
