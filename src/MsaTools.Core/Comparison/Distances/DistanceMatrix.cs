namespace MsaTools;

/// <summary>Labelled distances: square for all pairs, one row for a reference.</summary>
public sealed class DistanceMatrix
{
    private readonly Lazy<IReadOnlyList<string>> _columnNames;
    private readonly Lazy<(Names Rows, Names Columns)> _lookup;

    internal DistanceMatrix(
        IReadOnlyList<string> names,
        IEnumerable<string> columnNames,
        IList<double>[] distances,
        IList<double>[]? scores
    )
    {
        Names = names.ToList().ToValueList();
        _columnNames = new(() => columnNames.ToList().ToValueList());
        Distances = ReadOnly(distances);
        Scores = scores is null ? null : ReadOnly(scores);
        _lookup = new(() => (new Names(Names), new Names(ColumnNames)));
    }

    public string? Source { get; internal init; }

    public DistanceMethod Method { get; internal init; }

    public ScoringScheme? Scoring { get; internal init; }

    /// <summary>The number of rows.</summary>
    public int Count => Names.Count;

    /// <summary>The rows' names.</summary>
    public IReadOnlyList<string> Names { get; }

    public IReadOnlyList<string> ColumnNames => _columnNames.Value;

    public IReadOnlyList<IReadOnlyList<double>> Distances { get; }

    public IReadOnlyList<IReadOnlyList<double>>? Scores { get; }

    internal bool IsSquare => Names.SequenceEqual(ColumnNames);

    /// <summary>A distance by index, from 0 as in any array.</summary>
    public double this[int row, int column] => Distances[row][column];

    public double this[string row, string column] =>
        this[_lookup.Value.Rows.Find(row), _lookup.Value.Columns.Find(column)];

    public override bool Equals(object? obj) =>
        obj is DistanceMatrix other && obj.GetType() == GetType() && Held().Equals(other.Held());

    public override int GetHashCode() => Held().GetHashCode();

    public override string ToString() =>
        $"{Count} x {ColumnNames.Count} distances{(Count * (long)ColumnNames.Count <= 100 ? $": {Distances}" : "")}";

    /// <summary>What equality compares.</summary>
    private object Held() => (Names, ColumnNames, Distances, Scores, Method, Scoring, Source);

    /// <summary>
    /// Gathers streamed pairs. Pairs that all share their first name make one row; any others must cover every pair.
    /// </summary>
    internal static DistanceMatrix FromPairs(IReadOnlyList<PairDistance> pairs, Work work)
    {
        if (pairs.Count > 1 && pairs.All(pair => pair.First == pairs[0].First))
        {
            return new DistanceMatrix(
                [pairs[0].First],
                [.. pairs.Select(pair => pair.Second)],
                [pairs.Select(pair => pair.Distance).ToArray()],
                null
            );
        }
        string[] names = [.. pairs.SelectMany(pair => new[] { pair.First, pair.Second }).Distinct()];
        var index = new Names(names);
        var values = Allocate(names.Length, work);
        Array.ForEach(values, row => Array.Fill(row, double.NaN));
        foreach (var pair in pairs)
        {
            int first = index.Find(pair.First);
            int second = index.Find(pair.Second);
            values[first][second] = values[second][first] =
                first != second && (double.IsNaN(values[first][second]) || values[first][second] == pair.Distance)
                    ? pair.Distance
                    : throw new MsaException(
                        MsaError.AmbiguousName,
                        $"The pair {Model.Sequences.Names.List([pair.First, pair.Second])} does not pick two "
                            + "sequences. Give each sequence its own name."
                    );
        }
        for (int row = 0; row < names.Length; row++)
        {
            values[row][row] = 0;
            if (Array.FindIndex(values[row], double.IsNaN) is int column and >= 0)
            {
                throw new MsaException(
                    MsaError.InvalidInput,
                    $"No distance was given for {Model.Sequences.Names.List([names[row], names[column]])}. "
                        + "Every pair is needed."
                );
            }
        }
        return new DistanceMatrix(names, names, values, null) { Source = pairs[0].Source };
    }

    /// <summary>However a matrix is held, a tree from it or a stored copy needs room for doubles.</summary>
    internal static void RequireMemory(int count) =>
        Limits.RequireMemory(
            2.0 * sizeof(double) * count * count,
            $"A matrix of {count} by {count}",
            "Leave out -AsMatrix to stream the pairs."
        );

    internal static double[][] Allocate(int count, Work work)
    {
        RequireMemory(count);
        return work.Inner.Map(count, null, _ => new double[count]);
    }

    /// <summary>It goes a band of rows at a time, for the sake of the cache.</summary>
    [MethodImpl(Jit.Hot)]
    internal static bool IsSymmetric(double[][] values)
    {
        const int Band = 32;
        for (int start = 0; start < values.Length; start += Band)
        {
            int end = Math.Min(values.Length, start + Band);
            for (int column = 0; column < end; column++)
            {
                double[] mirrored = values[column];
                for (int row = start; row < end; row++)
                {
                    if (values[row][column] != mirrored[row])
                    {
                        return false;
                    }
                }
            }
        }
        return true;
    }

    /// <summary>
    /// Copies what lies above the diagonal to below it, a band of rows at a time for the sake of the cache.
    /// </summary>
    internal static double[][] Mirrored(double[][] matrix, Work work)
    {
        const int Band = 32;
        work.For(Numbers.DivideUp(matrix.Length, Band), null, [MethodImpl(Jit.Hot)] (item) =>
        {
            int end = Math.Min(matrix.Length, (item + 1) * Band);
            for (int column = 0; column < end; column++)
            {
                double[] source = matrix[column];
                for (int row = Math.Max(item * Band, column + 1); row < end; row++)
                {
                    matrix[row][column] = source[row];
                }
            }
        });
        return matrix;
    }

    private static IReadOnlyList<IReadOnlyList<double>> ReadOnly(IList<double>[] rows) =>
        rows.Select(row => row.ToValueList()).ToValueList();
}
