namespace MsaTools.Comparison.Distances;

/// <summary>Distances among one set of sequences, as a stream in input order or as a matrix.</summary>
internal sealed class DistanceJob(IReadOnlyList<Sequence> sequences, ScoringScheme scheme, Work work)
{
    private const int MostPairsHeld = 1 << 21;
    private PairMeasure? _measure;

    public DistanceMethod Method { get; init; }

    /// <summary>The sequences' alignment, if identities are to be read from it.</summary>
    public Layout? Aligned { get; init; }

    /// <summary>The one sequence to compare with all the others.</summary>
    public int? Reference { get; init; }

    public double MaxDistance { get; init; } = double.PositiveInfinity;

    public string? Source { get; init; }

    /// <summary>The object that each sequence came from; by default the sequence itself.</summary>
    public Func<int, object?>? Inputs { get; init; }

    private int Count => sequences.Count;

    /// <summary>Made at first use, once the properties are set.</summary>
    private PairMeasure Measure => _measure ??= new(sequences, scheme, Method, Aligned, MaxDistance, work);

    private bool HasScores => Method != DistanceMethod.Kmer && !Method.ComparesKnownSites();

    private bool ScoresDiffer =>
        HasScores && (Method != DistanceMethod.Score || scheme.Objective == Objective.Maximize);

    /// <summary>
    /// The pairs of one of <paramref name="shares"/> equal stretches of the whole order, in flat memory.
    /// </summary>
    public IEnumerable<PairDistance> Pairs(int share = 0, int shares = 1)
    {
        long total = Reference is null ? (long)Count * (Count - 1) / 2 : Count - 1;
        long from = (long)((Int128)total * share / shares);
        long to = (long)((Int128)total * (share + 1) / shares);
        // Below this many, comparing all pairs is as quick as an index.
        const int FewestIndexed = 300;
        bool isIndexed =
            Count >= FewestIndexed
            && MaxDistance is >= 0 and < EditIndex.MostEdits + 1
            && scheme.IsUnitCost
            && !Measure.AlignsPairs;
        Measure.Streams = true;
        var pairs =
            Reference is { } reference ? PairsAgainst(reference, (int)from, (int)to)
            : isIndexed ? NearPairs(from, to)
            : AllPairs(from, to);
        return Measure.CountsColumns ? WarnedAtTheEnd(pairs) : pairs;
    }

    public DistanceMatrix Matrix()
    {
        var matrix = Reference is { } reference ? RowOf(reference) : Square();
        Measure.WarnOfDoubts();
        return matrix;
    }

    private IEnumerable<PairDistance> WarnedAtTheEnd(IEnumerable<PairDistance> pairs)
    {
        foreach (var pair in pairs)
        {
            yield return pair;
        }
        Measure.WarnOfDoubts();
    }

    private DistanceMatrix RowOf(int reference)
    {
        var readings = Against(reference, 0, Count - 1);
        double[] distances = Array.ConvertAll(readings, reading => reading.Distance);
        double[] scores = Array.ConvertAll(readings, reading => reading.Score);
        return Labelled([sequences[reference].Name], NamesBeside(sequences, reference), [distances], [scores]);
    }

    private DistanceMatrix Square()
    {
        string[] names = [.. sequences.Select(sequence => sequence.Name)];
        if (!Measure.AlignsPairs && EditTriangle.Rows(Measure.Set, work) is { } edits)
        {
            return Labelled(names, names, edits, edits);
        }
        var distances = DistanceMatrix.Allocate(Count, work);
        var scores = ScoresDiffer ? DistanceMatrix.Allocate(Count, work) : null;
        Measure.Compute(Numbers.Range(Count), null, work, [MethodImpl(Jit.Hot)] (first, second, reading) =>
        {
            int row = Math.Min(first, second);
            int column = Math.Max(first, second);
            distances[row][column] = reading.Distance;
            if (scores is not null)
            {
                scores[row][column] = reading.Score;
            }
        });
        DistanceMatrix.Mirrored(distances, work);
        scores = scores is null ? distances : DistanceMatrix.Mirrored(scores, work);
        for (int row = 0; HasScores && row < Count; row++)
        {
            scores[row][row] = scheme.ToScore(Measure.SelfCost(row));
        }
        return Labelled(names, names, distances, scores);
    }

    /// <summary>
    /// Static, so that a matrix which has yet to read its names does not keep the job's tables alive.
    /// </summary>
    private static IEnumerable<string> NamesBeside(IReadOnlyList<Sequence> all, int reference) =>
        all.Where((_, i) => i != reference).Select(sequence => sequence.Name);

    private DistanceMatrix Labelled(
        string[] names,
        IEnumerable<string> columnNames,
        IList<double>[] distances,
        IList<double>[] scores
    ) =>
        new(names, columnNames, distances, HasScores ? scores : null)
        {
            Source = Source,
            Method = Method,
            Scoring = scheme,
        };

    /// <summary>The sequence in a column of the reference's row.</summary>
    private int Other(int column) => column >= Reference ? column + 1 : column;

    /// <summary>The reference's row, filled between two columns.</summary>
    private Reading[] Against(int reference, int from, int to)
    {
        var readings = new Reading[Count - 1];
        Measure.Compute(
            [reference],
            [.. Enumerable.Range(from, to - from).Select(Other)],
            work,
            [MethodImpl(Jit.Hot)]
            (_, second, reading) => readings[second > reference ? second - 1 : second] = reading
        );
        return readings;
    }

    private IEnumerable<PairDistance> PairsAgainst(int reference, int from, int to)
    {
        var readings = Against(reference, from, to);
        for (int column = from; column < to; column++)
        {
            var reading = readings[column];
            if (reading.Distance <= MaxDistance)
            {
                yield return Pair(reference, Other(column), reading);
            }
        }
    }

    private IEnumerable<PairDistance> AllPairs(long from, long to)
    {
        int top = 0;
        long index = 0;
        for (; index + (Count - 1 - top) <= from && top < Count - 1; top++)
        {
            index += Count - 1 - top;
        }
        Reading[] values = [];
        // Stripes of rows start small, so that the first pairs come at once, and grow to keep the lanes full.
        for (int held = 1 << 12; index < to; held = Math.Min(MostPairsHeld, held * 8))
        {
            int width = Count - top;
            int start = top;
            int height = (int)Math.Clamp(Math.Min(held / width, (2 * (to - index) / width) + 1), 1, width);
            values = values.Length >= height * width ? values : new Reading[height * width];
            int[] stripe = [.. Enumerable.Range(top, height)];
            ReadingSink keep = [MethodImpl(Jit.Hot)]
            (first, second, reading) => values[((first - start) * width) + second - start] = reading;
            double done = (double)(index - from) / (to - from);
            var stripeWork = (top == 0 ? work : work.Inner) with
            {
                Threads = work.Threads,
                Progress = (activity, _) => work.Progress(activity, done),
            };
            Measure.Compute(stripe, [.. Enumerable.Range(top + height, width - height)], stripeWork, keep);
            Measure.Compute(stripe, null, stripeWork, keep);
            for (; top < start + height; top++)
            {
                for (int second = top + 1; second < Count; second++, index++)
                {
                    var value = values[((top - start) * width) + second - start];
                    if (index >= from && index < to && value.Distance <= MaxDistance)
                    {
                        yield return Pair(top, second, value);
                    }
                }
            }
        }
    }

    /// <summary>
    /// The same pairs as <see cref="AllPairs"/>, from an index, a batch of first sequences at a time.
    /// </summary>
    private IEnumerable<PairDistance> NearPairs(long from, long to)
    {
        const int RowsPerItem = 64;
        var index = EditIndex.Of(Measure.Set.Codes, (int)MaxDistance, work);
        var near = new (int Number, int Distance)[RowsPerItem * 8 * work.Threads][];
        List<ulong>[] scratch = [.. Enumerable.Range(0, work.Threads).Select(_ => new List<ulong>())];
        long Place(int first, int second) => (first * ((2L * Count) - first - 1) / 2) + (second - first - 1);
        for (int top = 0; top < Count && Place(top, top + 1) < to; top += near.Length)
        {
            int start = top;
            int height = Math.Min(near.Length, Count - top);
            work.Progress("Searching the index", (double)top / Count);
            work.For(Numbers.DivideUp(height, RowsPerItem), null, [MethodImpl(Jit.Hot)] (item, worker) =>
            {
                for (
                    int row = start + (item * RowsPerItem), end = Math.Min(start + height, row + RowsPerItem);
                    row < end;
                    row++
                )
                {
                    near[row - start] =
                        Place(row, Count) <= from
                            ? []
                            : index.Near(Measure.Set.Codes[row], row + 1, scratch[worker], work);
                }
            });
            for (int first = top; first < top + height; first++)
            {
                foreach (var (second, distance) in near[first - top])
                {
                    if (Place(first, second) >= from && Place(first, second) < to)
                    {
                        yield return Pair(first, second, new Reading(distance, distance));
                    }
                }
            }
        }
    }

    [MethodImpl(Jit.Hot)]
    private PairDistance Pair(int first, int second, Reading value)
    {
        Sequence one = sequences[first];
        Sequence other = sequences[second];
        bool countsEdits = Method == DistanceMethod.Score && scheme.IsUnitCost;
        return new(one.Name, other.Name, value.Distance, HasScores ? value.Score : null, Source)
        {
            Sites = Measure.CountsColumns ? value.Sites : null,
            Identity = value.Sites > 0 ? (double)(value.Sites - value.Different) / value.Sites : null,
            Similarity = countsEdits ? PairDistance.Share(value.Distance, Math.Max(one.Length, other.Length)) : null,
            FirstInput = Inputs is null ? one : Inputs(first),
            SecondInput = Inputs is null ? other : Inputs(second),
            Texts = (one.HasOwnName ? null : one.Text, other.HasOwnName ? null : other.Text),
        };
    }
}
