using MsaTools.Analysis;

namespace MsaTools;

/// <summary>What one column of an alignment holds.</summary>
public sealed class AlignmentColumn
{
    private AlignmentColumn(string symbols, IReadOnlyDictionary<string, int> counts)
    {
        Symbols = symbols;
        Counts = counts;
    }

    /// <summary>From 1.</summary>
    public int Position { get; private init; }

    /// <summary>Each row's symbol, with a hyphen for a gap.</summary>
    public string Symbols { get; }

    /// <summary>The count of each residue, most frequent first.</summary>
    public IReadOnlyDictionary<string, int> Counts { get; }

    public double GapShare { get; private init; }

    /// <summary>Shannon's entropy of the known residues, in bits.</summary>
    public double Entropy { get; private init; }

    /// <summary>The share of rows that have the most frequent residue, among those that were read there.</summary>
    public double Conservation { get; private init; }

    /// <summary>The column's part of the alignment's score. A gap's opening counts where the gap starts.</summary>
    public double Score { get; private init; }

    public double? Confidence { get; private init; }
    public string? Source { get; private init; }

    public override bool Equals(object? obj) =>
        obj is AlignmentColumn other && obj.GetType() == GetType() && Held().Equals(other.Held());

    public override int GetHashCode() => Held().GetHashCode();

    public override string ToString() => $"Column {Position.Text()}: {Symbols}";

    /// <summary>What equality compares.</summary>
    private object Held() => (Position, Symbols, Score, Confidence, Source);

    internal static IEnumerable<AlignmentColumn> Of(Alignment alignment, Work work)
    {
        Limits.RequireMemory(
            4.0 * alignment.Count * alignment.Length,
            "Listing the columns",
            "Take a part with Select-Alignment first."
        );
        var profile = new ColumnProfile(alignment, alignment.Length, work);
        decimal[] costs = SumOfPairs.ByColumn(
            new EncodedSet(alignment.Sequences, alignment.Scoring),
            alignment.Layout,
            alignment.Terms,
            work
        );
        int[][] cells = work.Map(alignment.Count, null, row => alignment.Rows[row].Cells());
        var vocabulary = alignment.Rows[0].Sequence.Vocabulary;
        return Enumerable
            .Range(0, alignment.Length)
            .Select(column => new AlignmentColumn(
                Model.Sequences.Symbols.Join(Array.ConvertAll(cells, row => row[column]), vocabulary),
                profile[column]
                    .ToDictionary(entry => Model.Sequences.Symbols.Text(entry.Symbol, vocabulary), entry => entry.Count)
                    .ToValueMap()
            )
            {
                Position = column + 1,
                GapShare = (double)profile.Gaps(column) / alignment.Count,
                Entropy = profile
                    .Known(column)
                    .Select(entry =>
                        (double)entry.Count / (alignment.Count - profile.Gaps(column) - profile.Unknown(column))
                    )
                    .Sum(share => share * PortableMath.Log2(1 / share)),
                Conservation = profile.Conservation(column),
                Score = alignment.Terms.ToScore(costs[column]),
                Confidence = alignment.Confidence?[column],
                Source = alignment.Source,
            });
    }
}
