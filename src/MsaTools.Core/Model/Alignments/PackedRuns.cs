namespace MsaTools.Model.Alignments;

/// <summary>Runs of gaps as bytes: their count, then for each the slots since the last and its length.</summary>
/// <remarks>A number takes seven bits a byte, lowest first. The eighth bit says that more follow.</remarks>
internal static class PackedRuns
{
    private const int Bits = 7;
    private const int More = 1 << Bits;
    private const int MostBytes = 5;

    [MethodImpl(Jit.Hot)]
    public static byte[] Pack(GapRun[] runs)
    {
        using var room = System.Buffers.MemoryPool<byte>.Shared.Rent(MostBytes * ((2 * runs.Length) + 1));
        var bytes = room.Memory.Span;
        int used = 0;
        Write(runs.Length, bytes, ref used);
        int previous = 0;
        foreach (var (slot, length) in runs)
        {
            Write(slot - previous, bytes, ref used);
            Write(length, bytes, ref used);
            previous = slot;
        }
        return bytes[..used].ToArray();
    }

    [MethodImpl(Jit.Hot)]
    public static GapRun[] Unpack(byte[] bytes)
    {
        int next = 0;
        var runs = new GapRun[Read(bytes, ref next)];
        int slot = 0;
        for (int run = 0; run < runs.Length; run++)
        {
            slot += Read(bytes, ref next);
            runs[run] = new GapRun(slot, Read(bytes, ref next));
        }
        return runs;
    }

    [MethodImpl(Jit.Inline)]
    private static void Write(int number, Span<byte> bytes, ref int used)
    {
        for (; number >= More; number >>= Bits)
        {
            bytes[used++] = (byte)(number | More);
        }
        bytes[used++] = (byte)number;
    }

    [MethodImpl(Jit.Inline)]
    private static int Read(byte[] bytes, ref int next)
    {
        int number = 0;
        for (int shift = 0; ; shift += Bits)
        {
            int part = bytes[next++];
            number |= (part & (More - 1)) << shift;
            if (part < More)
            {
                return number;
            }
        }
    }
}
