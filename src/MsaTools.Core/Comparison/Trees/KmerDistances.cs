using MsaTools.Comparison.Distances;

namespace MsaTools.Comparison.Trees;

/// <summary>Quick distances from the words that two sequences share.</summary>
internal sealed class KmerDistances(ushort[][] codes, int symbols, Work work) : IQuickDistances
{
    /// <summary>An alphabet no larger than IUPAC's bases needs longer words to beat chance.</summary>
    private const int MostBaseSymbols = 16;

    private readonly KmerSpectrum[] _words = work.Map(codes.Length, null, row => new KmerSpectrum(
        codes[row],
        symbols,
        symbols <= MostBaseSymbols ? 12 : 3
    ));

    public IEnumerable<float[]> ToEarlier() =>
        _words.Select((own, row) => work.Map(row, null, other => (float)own.DistanceTo(_words[other])));

    public void ToTargets(int[] rows, int[] targets, Action<int, float[]> take) =>
        work.For(rows.Length, null, place =>
            take(
                rows[place],
                Array.ConvertAll(targets, target => (float)_words[rows[place]].DistanceTo(_words[target]))
            )
        );

    public void Dispose() { }
}
