using System.Runtime.InteropServices;

namespace MsaTools.Foundation.Runtime;

/// <summary>A quick hash that is the same in every process.</summary>
internal static class KeyHash
{
    private const ulong Golden = 0x9E3779B97F4A7C15;

    [MethodImpl(Jit.Inline)]
    public static ulong Of(ReadOnlySpan<char> text)
    {
        ulong hash = (ulong)text.Length;
        foreach (ulong four in MemoryMarshal.Cast<char, ulong>(text))
        {
            hash = Then(hash, four);
        }
        foreach (char symbol in text[(text.Length & ~3)..])
        {
            hash = Then(hash, symbol);
        }
        return hash;
    }

    [MethodImpl(Jit.Inline)]
    public static ulong Then(ulong hash, ulong more)
    {
        ulong high = Math.BigMul(hash ^ more ^ Golden, Golden, out ulong low);
        return high ^ low;
    }
}
