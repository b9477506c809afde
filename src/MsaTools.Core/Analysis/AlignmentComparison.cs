namespace MsaTools;

/// <summary>How much of a reference alignment another one reproduces.</summary>
public sealed class AlignmentComparison
{
    private AlignmentComparison(double q, double tc, int columns, IReadOnlyList<int> differing, string? source)
    {
        Q = q;
        TC = tc;
        AssessedColumns = columns;
        DifferingColumns = differing.ToValueList();
        Source = source;
    }

    /// <summary>The share of the reference's residue pairs that are aligned too.</summary>
    public double Q { get; }

    /// <summary>The share of the reference's columns that are reproduced whole.</summary>
    public double TC { get; }

    public int AssessedColumns { get; }

    /// <summary>The reference's assessed columns that are not reproduced, from 1.</summary>
    public IReadOnlyList<int> DifferingColumns { get; }

    public string? Source { get; }

    public override bool Equals(object? obj) =>
        obj is AlignmentComparison other && obj.GetType() == GetType() && Held().Equals(other.Held());

    public override int GetHashCode() => Held().GetHashCode();

    public override string ToString() =>
        $"Q {Q.Text()}, TC {TC.Text()}, differing columns: {Values.Join(DifferingColumns, ", ", longest: 100)}";

    /// <summary>What equality compares.</summary>
    private object Held() => (Q, TC, AssessedColumns, DifferingColumns, Source);

    /// <summary>
    /// Lower-case residues of the reference are not assessed, unless it has no others. It may hold only some of the
    /// rows.
    /// </summary>
    internal static AlignmentComparison Of(Alignment alignment, Alignment reference, Work work)
    {
        int[] rows = RowMatching.Rows(alignment, reference.Sequences);
        bool marksCore = reference.Rows.Any(row => row.Sequence.Residues.Any(char.IsUpper));
        List<int>[] placed = [.. Enumerable.Range(0, reference.Length).Select(_ => new List<int>())];
        foreach (var (row, match) in reference.Rows.Zip(rows))
        {
            work.ThrowIfStopped();
            int[] symbols = Symbols.Of(row.Sequence.Residues);
            int[] theirs = row.Gaps.Columns(symbols.Length);
            int[] ours = alignment.Rows[match].Gaps.Columns(symbols.Length);
            for (int i = 0; i < symbols.Length; i++)
            {
                if (!marksCore || (Symbols.Upper(symbols[i]) == symbols[i] && symbols[i] != '*'))
                {
                    placed[theirs[i]].Add(ours[i]);
                }
            }
        }
        int[] assessed = [.. Enumerable.Range(0, placed.Length).Where(column => placed[column].Count > 1)];
        static double Pairs(int count) => count * (count - 1.0);
        double all = assessed.Sum(column => Pairs(placed[column].Count));
        double kept = assessed.Sum(column => placed[column].GroupBy(place => place).Sum(group => Pairs(group.Count())));
        var differing = assessed
            .Where(column => placed[column].Exists(place => place != placed[column][0]))
            .Select(column => column + 1)
            .ToList();
        return all == 0
            ? new(1, 1, 0, [], alignment.Source)
            : new(
                kept / all,
                1 - ((double)differing.Count / assessed.Length),
                assessed.Length,
                differing.AsReadOnly(),
                alignment.Source
            );
    }
}
