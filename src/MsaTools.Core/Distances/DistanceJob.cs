using MsaTools.Pairwise;

namespace MsaTools.Distances;

/// <summary>Distances among one set of sequences, as a stream in input order or as a matrix.</summary>
internal sealed class DistanceJob(IReadOnlyList<Sequence> sequences, ScoringScheme scheme, Work work)
{
    private const int MostPairsHeld = 1 << 21;
    private readonly EncodedSet _set = new(sequences, scheme);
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

    private int Count => _set.Count;

    /// <summary>The pairs of one of <paramref name="shares"/> equal stretches of the whole order, in flat memory.</summary>
    public IEnumerable<PairDistance> Pairs(int share = 0, int shares = 1)
    {
        long total = Reference is null ? (long)Count * (Count - 1) / 2 : Count - 1;
        long from = (long)((Int128)total * share / shares), to = (long)((Int128)total * (share + 1) / shares);
        return Reference is { } reference ? Against(reference, Others(reference)[(int)from..(int)to]) : AllPairs(from, to);
    }

    public DistanceMatrix Matrix()
    {
        int[] rows = Reference is { } one ? [one] : Numbers.Range(Count), columns = Reference is null ? rows : Others(rows[0]);
        var distances = DistanceMatrix.Allocate(rows.Length, columns.Length);
        bool scoresDiffer = Method != DistanceMethod.Score || scheme.Objective == Objective.Maximize;
        var scores = scoresDiffer ? DistanceMatrix.Allocate(rows.Length, columns.Length) : distances;
        if (Reference is { } reference)
        {
            Compute(rows, columns, work, [MethodImpl(Jit.Hot)] (_, second, distance, score) =>
            {
                int column = second > reference ? second - 1 : second;
                (distances[0][column], scores[0][column]) = (distance, score);
            });
        }
        else
        {
            Compute(rows, null, work, [MethodImpl(Jit.Hot)] (first, second, distance, score) =>
            {
                distances[first][second] = distances[second][first] = distance;
                scores[first][second] = scores[second][first] = score;
            });
            Array.ForEach(rows, row => scores[row][row] = scheme.ToScore(SelfCost(row)));
        }
        string[] Named(int[] members) => Array.ConvertAll(members, member => sequences[member].Name);
        return new DistanceMatrix(Named(rows), Named(columns), distances, Method == DistanceMethod.Kmer ? null : scores) { Source = Source, Method = Method, Scoring = scheme };
    }

    private int[] Others(int reference) => [.. Enumerable.Range(0, reference), .. Enumerable.Range(reference + 1, Count - reference - 1)];

    private IEnumerable<PairDistance> Against(int reference, int[] others)
    {
        var values = new (double Distance, double Score)[Count];
        Compute([reference], others, work, [MethodImpl(Jit.Hot)] (_, second, distance, score) => values[second] = (distance, score));
        return others.Where(other => values[other].Distance <= MaxDistance).Select(other => Pair(reference, other, values[other]));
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
            int width = Count - top, start = top, height = (int)Math.Clamp(Math.Min(held / width, (2 * (to - index) / width) + 1), 1, width);
            values = values.Length >= height * width ? values : new (double, double)[height * width];
            int[] stripe = [.. Enumerable.Range(top, height)];
            Sink keep = [MethodImpl(Jit.Hot)] (first, second, distance, score) => values[((first - start) * width) + second - start] = (distance, score);
            double done = (double)(index - from) / (to - from);
            var stripeWork = (top == 0 ? work : work.Inner) with { Threads = work.Threads, Progress = (activity, _) => work.Progress(activity, done) };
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

    private PairDistance Pair(int first, int second, (double Distance, double Score) value) =>
        new(sequences[first].Name, sequences[second].Name, value.Distance, Method == DistanceMethod.Kmer ? null : value.Score, Source);

    /// <summary>Firsts against seconds or, without seconds, against each other.</summary>
    private void Compute(int[] firsts, int[]? seconds, Work job, Sink sink)
    {
        if (Method != DistanceMethod.Score)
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
        long[]? self = scheme.Objective == Objective.Maximize ? _selfCosts ??= [.. Enumerable.Range(0, Count).Select(SelfCost)] : null;
        PairSink convert = [MethodImpl(Jit.Hot)] (first, second, cost) =>
            sink(first, second, self is null ? scheme.ToScore(cost) : scheme.ToScore(-Math.Max(0, (2 * cost) - self[first] - self[second])) / 2, scheme.ToScore(cost));
        // Under a similarity the limit differs from pair to pair; the loosest one is safe for all.
        double limit = Math.Floor((MaxDistance / (double)scheme.Unit) + 1e-6) + (self?.Max() ?? 0);
        var pairs = new ManyPairs(_set.Codes, _set.Costs, job) { MaxCost = limit < 1e18 ? (long)limit : long.MaxValue };
        if (seconds is null)
        {
            pairs.Within(firsts, convert);
        }
        else
        {
            pairs.Between(firsts, seconds, convert);
        }
    }

    private long SelfCost(int row) => SumOfPairs.PairCost(_set.Codes[row], Gaps.None, _set.Codes[row], Gaps.None, _set.Costs);

    private Func<int, int, (double, double)> Measure()
    {
        bool nucleotide = scheme.Table?.IsNucleotide ?? Alphabets.Detect(sequences).IsNucleotide();
        if (Method == DistanceMethod.Kmer)
        {
            int length = Kmers.UsualLength(nucleotide && _set.Costs.Size <= 40, _set.Codes.Max(codes => codes.Length));
            var kmers = work.Map(Count, null, row => new Kmers(_set.Codes[row], _set.Costs.Size, length));
            return (first, second) => (kmers[first].DistanceTo(kmers[second]), 0);
        }
        int[][] symbols = [.. sequences.Select(sequence => Array.ConvertAll(Symbols.Of(sequence.Residues), symbol => scheme.CaseSensitive ? symbol : Symbols.Upper(symbol)))];
        var inner = work.Inner;
        return (first, second) =>
        {
            using var aligner = Aligned is null ? new PairAligner(_set.Costs, inner) : null;
            Gaps[] rows = aligner?.Align(_set.Codes[first], _set.Codes[second]).Path.Rows ?? [Aligned!.Rows[first], Aligned.Rows[second]];
            var divergence = Divergence.Of(rows[0].Spread(symbols[first], Symbols.Gap), rows[1].Spread(symbols[second], Symbols.Gap), nucleotide);
            long cost = SumOfPairs.PairCost(_set.Codes[first], rows[0], _set.Codes[second], rows[1], _set.Costs);
            return (Method == DistanceMethod.Identity ? divergence.Share : divergence.Kimura(nucleotide), scheme.ToScore(cost));
        };
    }
}
