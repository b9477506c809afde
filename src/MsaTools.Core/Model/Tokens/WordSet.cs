namespace MsaTools.Model.Tokens;

/// <summary>Some ASCII words, which a span is looked up in without regard to case and without a copy.</summary>
internal sealed class WordSet
{
    private const int Buckets = 512;
    private const int LowerCaseBit = 0x20;

    private readonly string[]?[] _buckets = new string[Buckets][];

    /// <param name="words">Parted by blanks or line ends.</param>
    public WordSet(string words)
    {
        foreach (string word in words.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries))
        {
            _buckets[Bucket(word)] = [.. _buckets[Bucket(word)] ?? [], word];
        }
    }

    [MethodImpl(Jit.Inline)]
    public bool Contains(ReadOnlySpan<char> word)
    {
        if (word.IsEmpty || _buckets[Bucket(word)] is not { } bucket)
        {
            return false;
        }
        foreach (string own in bucket)
        {
            if (word.Equals(own, StringComparison.OrdinalIgnoreCase))
            {
                return true;
            }
        }
        return false;
    }

    [MethodImpl(Jit.Inline)]
    private static int Bucket(ReadOnlySpan<char> word) =>
        (((word[0] | LowerCaseBit) * 37) + ((word[^1] | LowerCaseBit) * 11) + (word.Length * 101)) % Buckets;
}
