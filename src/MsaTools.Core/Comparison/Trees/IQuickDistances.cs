namespace MsaTools.Comparison.Trees;

/// <summary>Distances between unaligned sequences that are good enough to tell near from far.</summary>
internal interface IQuickDistances : IDisposable
{
    /// <summary>Longer sequences are compared by their words, which takes linear time.</summary>
    private const int LongestCompared = 4000;

    /// <summary>The bits that a lane of the subsequence kernel may have for its matches.</summary>
    private const int MostMatchBits = 1 << 26;

    /// <param name="codes">The sequences, in order of length.</param>
    /// <param name="symbols">The size of their alphabet.</param>
    /// <param name="work">How to run.</param>
    static IQuickDistances Of(ushort[][] codes, int symbols, Work work) =>
        codes[codes.Length / 2].Length > LongestCompared || (long)symbols * codes.Max(own => own.Length) > MostMatchBits
            ? new KmerDistances(codes, symbols, work)
            : new SubsequenceDistances(codes, symbols, work);

    /// <summary>Each sequence's distances to the earlier ones. A row is valid until the next is asked for.</summary>
    IEnumerable<float[]> ToEarlier();

    /// <summary>
    /// Passes on each row's distances to the targets, on any thread. They are valid only during the call.
    /// </summary>
    void ToTargets(int[] rows, int[] targets, Action<int, float[]> take);
}
