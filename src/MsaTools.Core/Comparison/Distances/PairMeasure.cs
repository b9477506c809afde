using MsaTools.Comparison.Pairwise;

namespace MsaTools.Comparison.Distances;

/// <summary>Measures given pairs by one method. <see cref="DistanceJob"/> decides which pairs, and when.</summary>
internal sealed class PairMeasure(
    IReadOnlyList<Sequence> sequences,
    ScoringScheme scheme,
    DistanceMethod method,
    Layout? aligned,
    double maxDistance,
    Work work
)
{
    private EncodedSet? _encoded;
    private long[]? _selfCosts;
    private Func<int, int, Reading>? _measure;
    private SiteDistances? _sites;
    private DistanceFormula? _formula;
    private DoubtfulPairs? _doubts;

    /// <summary>Whether pairs are given one by one, each with its count of sites.</summary>
    public bool Streams { get; set; }

    /// <summary>Whether each pair is aligned, as it must be to check that no shared code made it look nearer.</summary>
    public bool AlignsPairs =>
        method != DistanceMethod.Score || (sequences[0].Vocabulary is not null && Set.SharesCodes);

    public EncodedSet Set => _encoded ??= new(sequences, scheme);

    /// <summary>Whether the method counts in columns, of the alignment or of each pair's own.</summary>
    public bool CountsColumns => method is not (DistanceMethod.Score or DistanceMethod.Kmer);

    private DistanceFormula Formula => _formula ??= new(method, AlphabetOf(sequences, scheme, method), sequences);

    /// <summary>
    /// A matrix tells the kind of its letters. Without one, short words are text to the methods that skip unknown
    /// residues.
    /// </summary>
    public static Alphabet AlphabetOf(IReadOnlyList<Sequence> sequences, ScoringScheme scheme, DistanceMethod method)
    {
        if (scheme.Table is { IsNucleotide: true })
        {
            return Alphabet.DNA;
        }
        var alphabet = method.ComparesKnownSites() ? Alphabets.Glance(sequences) : Alphabets.Detect(sequences);
        bool isText =
            alphabet == Alphabet.Text
            || sequences.Any(own => own.Vocabulary is not null || own.Length != own.Residues.Length)
            || (
                alphabet == Alphabet.Protein
                && scheme.Table is null
                && Words.AreWords(sequences.Select(own => own.Residues))
            );
        return isText ? Alphabet.Text
            : scheme.Table is null ? alphabet
            : Alphabet.Protein;
    }

    public void WarnOfDoubts() => _doubts?.Warn(work);

    /// <summary>Firsts against seconds or, without seconds, against each other.</summary>
    public void Compute(int[] firsts, int[]? seconds, Work job, ReadingSink sink)
    {
        if (!AlignsPairs)
        {
            ComputeScores(firsts, seconds, job, sink);
            return;
        }
        var doubts = _doubts ??= CountsColumns ? new DoubtfulPairs(sequences, Formula) : null;
        ReadingSink take = [MethodImpl(Jit.Hot)]
        (first, second, reading) =>
        {
            doubts?.Note(first, second, reading);
            sink(first, second, reading);
        };
        if (aligned is not null && method.ComparesKnownSites())
        {
            _sites ??= new SiteDistances(SiteTable.Of(sequences, aligned, Formula.Alphabet, scheme), Formula, job)
            {
                CountsSitesUpTo = Streams ? maxDistance : -1,
            };
            _sites.Compute(firsts, seconds, job, take);
            return;
        }
        var measure = _measure ??= method == DistanceMethod.Kmer ? ByKmers() : ByColumns();
        job.For((seconds ?? firsts).Length, "Measuring pairs", column =>
        {
            int second = (seconds ?? firsts)[column];
            foreach (int first in seconds is null ? firsts[..column] : firsts)
            {
                work.ThrowIfStopped();
                take(first, second, measure(first, second));
            }
        });
    }

    private void ComputeScores(int[] firsts, int[]? seconds, Work job, ReadingSink sink)
    {
        long[]? self =
            scheme.Objective == Objective.Maximize
                ? _selfCosts ??= [.. Enumerable.Range(0, sequences.Count).Select(SelfCost)]
                : null;
        PairSink convert = [MethodImpl(Jit.Hot)]
        (first, second, cost) =>
            sink(
                first,
                second,
                new Reading(Distance(cost, self is null ? 0 : self[first] + self[second]), scheme.ToScore(cost))
            );
        // Under a similarity the limit differs from pair to pair; the loosest one is safe for all.
        double limit = Math.Floor((maxDistance / (double)scheme.Unit) + 1e-6) + (self?.Max() ?? 0);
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

    /// <summary>
    /// A cost is a distance already. A similarity falls short of the mean of the two sequences' against themselves.
    /// </summary>
    [MethodImpl(Jit.Inline)]
    private double Distance(long cost, long selves) =>
        scheme.Objective == Objective.Minimize
            ? scheme.ToScore(cost)
            : scheme.ToScore(-Math.Max(0, (2 * cost) - selves)) / 2;

    public long SelfCost(int row) =>
        SumOfPairs.PairCost(Set.Codes[row], Gaps.None, Set.Codes[row], Gaps.None, Set.Costs);

    private Func<int, int, Reading> ByKmers()
    {
        bool nucleotide = Formula.Alphabet.IsNucleotide();
        int length = KmerSpectrum.UsualLength(nucleotide && Set.Costs.Size <= 40, Set.Codes.Max(codes => codes.Length));
        bool hasBases = nucleotide && Set.Codes.Any(codes => codes.Length > 0);
        int unknown = hasBases
            ? Array.FindIndex(Numbers.Range(Set.Costs.Size), code => Set.SymbolOf(code) is 'N' or 'n')
            : -1;
        var kmers = work.Map(sequences.Count, null, row => new KmerSpectrum(
            Set.Codes[row],
            Set.Costs.Size,
            length,
            unknown
        ));
        return (first, second) => new Reading(kmers[first].DistanceTo(kmers[second]), 0);
    }

    /// <summary>One pair at a time, in the columns of the alignment or of the pair's own best one.</summary>
    private Func<int, int, Reading> ByColumns()
    {
        var set = Set;
        var inner = work.Inner;
        var formula = Formula;
        bool skipsUnknown = method.ComparesKnownSites() && formula.Alphabet != Alphabet.Text;
        int Compared(int symbol, Vocabulary? vocabulary) =>
            !skipsUnknown ? scheme.Fold(symbol, vocabulary)
            : SiteTable.StateOf(symbol, formula.Alphabet) == SiteTable.Unknown ? Symbols.Gap
            : Symbols.Upper(symbol);
        int[][] symbols =
        [
            .. sequences.Select(own =>
                Array.ConvertAll(Symbols.Of(own.Residues), symbol => Compared(symbol, own.Vocabulary))
            ),
        ];
        return (first, second) =>
        {
            using var aligner = aligned is null || !CountsColumns ? new PairAligner(set.Costs, inner) : null;
            Gaps[] rows = aligner?.Align(set.Codes[first], set.Codes[second]).Path.Rows
                ?? [aligned!.Rows[first], aligned.Rows[second]];
            long cost = SumOfPairs.PairCost(set.Codes[first], rows[0], set.Codes[second], rows[1], set.Costs);
            CodeClashes.Refuse(set, new Layout(rows[0].Total + sequences[first].Length, rows), [first, second]);
            if (!CountsColumns)
            {
                long selves = scheme.Objective == Objective.Maximize ? SelfCost(first) + SelfCost(second) : 0;
                return new Reading(Distance(cost, selves), scheme.ToScore(cost));
            }
            var counts = Divergence.Of(
                rows[0].Spread(symbols[first], Symbols.Gap),
                rows[1].Spread(symbols[second], Symbols.Gap),
                formula.Alphabet.IsNucleotide()
            );
            return new Reading(formula.Of(counts), scheme.ToScore(cost), counts.Matched, counts.Different);
        };
    }
}
