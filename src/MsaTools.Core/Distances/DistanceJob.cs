using MsaTools.Pairwise;

namespace MsaTools.Distances;

/// <summary>Distances among one set of sequences, as a stream in input order or as a matrix.</summary>
internal sealed class DistanceJob(IReadOnlyList<Sequence> sequences, ScoringScheme scheme, Work work)
{
    private const int MostPairsHeld = 1 << 21;
    private EncodedSet? _encoded;
    private long[]? _selfCosts;
    private Func<int, int, (double Distance, double Score)>? _measure;

    private delegate void Sink(int first, int second, double distance, double score);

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

    /// <summary>Whether each pair is aligned, as it must be to check that no shared code made it look nearer.</summary>
    private bool AlignsPairs =>
        Method != DistanceMethod.Score || (sequences[0].Vocabulary is not null && Set.SharesCodes);

    private EncodedSet Set => _encoded ??= new(sequences, scheme);

    private bool ScoresDiffer => Method != DistanceMethod.Score || scheme.Objective == Objective.Maximize;

    /// <summary>The pairs of one of <paramref name="shares"/> equal stretches of the whole order, in flat memory.</summary>
    public IEnumerable<PairDistance> Pairs(int share = 0, int shares = 1)
    {
        long total = Reference is null ? (long)Count * (Count - 1) / 2 : Count - 1;
        long from = (long)((Int128)total * share / shares),
            to = (long)((Int128)total * (share + 1) / shares);
        // Below this many, comparing all pairs is as quick as an index.
        const int FewestIndexed = 300;
        bool isIndexed =
            Count >= FewestIndexed
            && MaxDistance is >= 0 and < EditIndex.MostEdits + 1
            && scheme.IsUnitCost
            && !AlignsPairs;
        return Reference is { } reference ? PairsAgainst(reference, (int)from, (int)to)
            : isIndexed ? NearPairs(from, to)
            : AllPairs(from, to);
    }

    public DistanceMatrix Matrix()
    {
        if (Reference is { } reference)
        {
            var (row, rowScores) = Against(reference, 0, Count - 1);
            return Labelled([sequences[reference].Name], NamesBeside(sequences, reference), [row], [rowScores]);
        }
        var distances = DistanceMatrix.Allocate(Count, work);
        var scores = ScoresDiffer ? DistanceMatrix.Allocate(Count, work) : distances;
        Compute(Numbers.Range(Count), null, work, [MethodImpl(Jit.Hot)] (first, second, distance, score) =>
        {
            distances[first][second] = distances[second][first] = distance;
            scores[first][second] = scores[second][first] = score;
        });
        for (int row = 0; row < Count; row++)
        {
            scores[row][row] = scheme.ToScore(SelfCost(row));
        }
        string[] names = [.. sequences.Select(sequence => sequence.Name)];
        return Labelled(names, names, distances, scores);
    }

    /// <summary>Static, so that a matrix which has yet to read its names does not keep the job's tables alive.</summary>
    private static IEnumerable<string> NamesBeside(IReadOnlyList<Sequence> all, int reference) =>
        all.Where((_, i) => i != reference).Select(sequence => sequence.Name);

    private DistanceMatrix Labelled(
        string[] names,
        IEnumerable<string> columnNames,
        double[][] distances,
        double[][] scores
    ) =>
        new(names, columnNames, distances, Method == DistanceMethod.Kmer ? null : scores)
        {
            Source = Source,
            Method = Method,
            Scoring = scheme,
        };

    /// <summary>The sequence in a column of the reference's row.</summary>
    private int Other(int column) => column >= Reference ? column + 1 : column;

    /// <summary>The reference's row, filled between two columns.</summary>
    private (double[] Distances, double[] Scores) Against(int reference, int from, int to)
    {
        if (
            Method == DistanceMethod.Score
            && ShortTexts.Scores(SequenceList.Of(sequences), reference, from, to, scheme, work) is { } costs
        )
        {
            return (costs, costs);
        }
        double[] distances = new double[Count - 1],
            scores = ScoresDiffer ? new double[Count - 1] : distances;
        Compute(
            [reference],
            [.. Enumerable.Range(from, to - from).Select(Other)],
            work,
            [MethodImpl(Jit.Hot)]
            (_, second, distance, score) =>
            {
                int column = second > reference ? second - 1 : second;
                (distances[column], scores[column]) = (distance, score);
            }
        );
        return (distances, scores);
    }

    private IEnumerable<PairDistance> PairsAgainst(int reference, int from, int to)
    {
        var (distances, scores) = Against(reference, from, to);
        return Enumerable
            .Range(from, to - from)
            .Where(column => distances[column] <= MaxDistance)
            .Select(column => Pair(reference, Other(column), (distances[column], scores[column])));
    }

    private IEnumerable<PairDistance> AllPairs(long from, long to)
    {
        int top = 0;
        long index = 0;
        for (; index + (Count - 1 - top) <= from && top < Count - 1; top++)
        {
            index += Count - 1 - top;
        }
        (double Distance, double Score)[] values = [];
        // Stripes of rows start small, so that the first pairs come at once, and grow to keep the lanes full.
        for (int held = 1 << 12; index < to; held = Math.Min(MostPairsHeld, held * 8))
        {
            int width = Count - top,
                start = top,
                height = (int)Math.Clamp(Math.Min(held / width, (2 * (to - index) / width) + 1), 1, width);
            values = values.Length >= height * width ? values : new (double, double)[height * width];
            int[] stripe = [.. Enumerable.Range(top, height)];
            Sink keep = [MethodImpl(Jit.Hot)]
            (first, second, distance, score) => values[((first - start) * width) + second - start] = (distance, score);
            double done = (double)(index - from) / (to - from);
            var stripeWork = (top == 0 ? work : work.Inner) with
            {
                Threads = work.Threads,
                Progress = (activity, _) => work.Progress(activity, done),
            };
            Compute(stripe, [.. Enumerable.Range(top + height, width - height)], stripeWork, keep);
            Compute(stripe, null, stripeWork, keep);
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

    /// <summary>The same pairs as <see cref="AllPairs"/>, from an index, a batch of first sequences at a time.</summary>
    private IEnumerable<PairDistance> NearPairs(long from, long to)
    {
        const int RowsPerItem = 64;
        var index = EditIndex.Of(Set.Codes, (int)MaxDistance, work);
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
                        Place(row, Count) <= from ? [] : index.Near(Set.Codes[row], row + 1, scratch[worker], work);
                }
            });
            for (int first = top; first < top + height; first++)
            {
                foreach (var (second, distance) in near[first - top])
                {
                    if (Place(first, second) >= from && Place(first, second) < to)
                    {
                        yield return Pair(first, second, (distance, distance));
                    }
                }
            }
        }
    }

    [MethodImpl(Jit.Hot)]
    private PairDistance Pair(int first, int second, (double Distance, double Score) value)
    {
        Sequence one = sequences[first],
            other = sequences[second];
        bool countsEdits = Method == DistanceMethod.Score && scheme.IsUnitCost;
        return new(one.Name, other.Name, value.Distance, Method == DistanceMethod.Kmer ? null : value.Score, Source)
        {
            Similarity = countsEdits ? PairDistance.Share(value.Distance, Math.Max(one.Length, other.Length)) : null,
            FirstInput = Inputs is null ? one : Inputs(first),
            SecondInput = Inputs is null ? other : Inputs(second),
            Texts = (one.HasOwnName ? null : one.Text, other.HasOwnName ? null : other.Text),
        };
    }

    /// <summary>Firsts against seconds or, without seconds, against each other.</summary>
    private void Compute(int[] firsts, int[]? seconds, Work job, Sink sink)
    {
        if (AlignsPairs)
        {
            var measure = _measure ??= Measure();
            job.For((seconds ?? firsts).Length, "Measuring pairs", column =>
            {
                foreach (int first in seconds is null ? firsts[..column] : firsts)
                {
                    work.ThrowIfStopped();
                    int second = (seconds ?? firsts)[column];
                    var (distance, score) = measure(first, second);
                    sink(first, second, distance, score);
                }
            });
            return;
        }
        long[]? self =
            scheme.Objective == Objective.Maximize
                ? _selfCosts ??= [.. Enumerable.Range(0, Count).Select(SelfCost)]
                : null;
        PairSink convert = [MethodImpl(Jit.Hot)]
        (first, second, cost) =>
            sink(first, second, Distance(cost, self is null ? 0 : self[first] + self[second]), scheme.ToScore(cost));
        // Under a similarity the limit differs from pair to pair; the loosest one is safe for all.
        double limit = Math.Floor((MaxDistance / (double)scheme.Unit) + 1e-6) + (self?.Max() ?? 0);
        var pairs = new ManyPairs(Set.Codes, Set.Costs, job) { MaxCost = limit < 1e18 ? (long)limit : long.MaxValue };
        if (seconds is null)
        {
            pairs.Within(firsts, convert);
        }
        else
        {
            pairs.Between(firsts, seconds, convert);
        }
    }

    /// <summary>A cost is a distance already. A similarity falls short of the mean of the two sequences' against themselves.</summary>
    [MethodImpl(Jit.Inline)]
    private double Distance(long cost, long selves) =>
        scheme.Objective == Objective.Minimize
            ? scheme.ToScore(cost)
            : scheme.ToScore(-Math.Max(0, (2 * cost) - selves)) / 2;

    private long SelfCost(int row) =>
        SumOfPairs.PairCost(Set.Codes[row], Gaps.None, Set.Codes[row], Gaps.None, Set.Costs);

    private Func<int, int, (double, double)> Measure()
    {
        bool nucleotide = scheme.Table?.IsNucleotide ?? Alphabets.Detect(sequences).IsNucleotide();
        if (Method == DistanceMethod.Kmer)
        {
            int length = Kmers.UsualLength(nucleotide && Set.Costs.Size <= 40, Set.Codes.Max(codes => codes.Length));
            bool hasBases = nucleotide && Set.Codes.Any(codes => codes.Length > 0);
            int unknown = hasBases
                ? Array.FindIndex(Numbers.Range(Set.Costs.Size), code => Set.SymbolOf(code) is 'N' or 'n')
                : -1;
            var kmers = work.Map(Count, null, row => new Kmers(Set.Codes[row], Set.Costs.Size, length, unknown));
            return (first, second) => (kmers[first].DistanceTo(kmers[second]), 0);
        }
        int[][] symbols =
        [
            .. sequences.Select(sequence =>
                Array.ConvertAll(Symbols.Of(sequence.Residues), symbol => scheme.Fold(symbol, sequence.Vocabulary))
            ),
        ];
        var (inner, set) = (work.Inner, Set);
        return (first, second) =>
        {
            using var aligner =
                Aligned is null || Method == DistanceMethod.Score ? new PairAligner(set.Costs, inner) : null;
            Gaps[] rows = aligner?.Align(set.Codes[first], set.Codes[second]).Path.Rows
                ?? [Aligned!.Rows[first], Aligned.Rows[second]];
            var divergence = Divergence.Of(
                rows[0].Spread(symbols[first], Symbols.Gap),
                rows[1].Spread(symbols[second], Symbols.Gap),
                nucleotide
            );
            long cost = SumOfPairs.PairCost(set.Codes[first], rows[0], set.Codes[second], rows[1], set.Costs);
            CodeClashes.Refuse(set, new Layout(rows[0].Total + sequences[first].Length, rows), [first, second]);
            if (Method == DistanceMethod.Score)
            {
                long selves = scheme.Objective == Objective.Maximize ? SelfCost(first) + SelfCost(second) : 0;
                return (Distance(cost, selves), scheme.ToScore(cost));
            }
            return (
                Method == DistanceMethod.Identity ? divergence.Share : divergence.Kimura(nucleotide),
                scheme.ToScore(cost)
            );
        };
    }
}
