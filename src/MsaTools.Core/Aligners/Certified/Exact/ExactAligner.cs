using System.Diagnostics;
using MsaTools.Aligners.Certified.Star;
using MsaTools.Aligners.Heuristic.Profiles;
using MsaTools.Aligners.Planning;
using MsaTools.Comparison.Pairwise;

namespace MsaTools.Aligners.Certified.Exact;

/// <summary>
/// The anytime solver: a heuristic alignment and the pairwise bound first, then a search until they meet or a limit is
/// reached.
/// </summary>
/// <remarks>See Carrillo and Lipman (1988).</remarks>
internal sealed class ExactAligner(EncodedSet set, PairTerms given, ExactOptions options, Work work)
{
    /// <summary>However short the time limit, the first alignment and bound may take this long.</summary>
    private const double GraceSeconds = 2;

    /// <summary>A double holds no more digits than this.</summary>
    private const int MostDigits = 15;

    /// <summary>With more rows, a search under the pairwise bound is slow even to give up.</summary>
    private const int MostRowsForPairsFirst = 6;

    private readonly PairTerms _terms = Searchable(set, given, work);
    private readonly Plan _plan = Planner.ForExact(set.Count);
    private decimal _firstGap;
    private bool _isMemoryShort;

    public Alignment Align()
    {
        long started = Stopwatch.GetTimestamp();
        using var budget = new MemoryBudget(MemoryToUse());
        _plan.Announce(work);
        var certificate = Trivial();
        double firstSeconds = Math.Max(GraceSeconds, options.TimeoutSeconds);
        string? limit = Within(firstSeconds, started, timed => Start(certificate, timed));
        limit ??= Within(options.TimeoutSeconds, started, timed => Improve(certificate, budget, timed));

        double Score(decimal cost) => _terms.ToScore(cost);
        if (certificate.Bound > certificate.Ceiling)
        {
            throw new MsaException(
                MsaError.UpperBoundNotMet,
                $"No alignment reaches -UpperBound {options.UpperBound!.Value.Text()}: none can beat "
                    + $"{Score(certificate.Bound).Text()}. Loosen the bound, or leave it out.",
                options.UpperBound
            );
        }
        if (!certificate.IsSettled)
        {
            string message =
                $"Not proven optimal: the score is {Score(certificate.Cost).Text()} and the bound "
                + $"{Score(certificate.Bound).Text()}, a gap of "
                + $"{Math.Abs(Score(certificate.Cost - certificate.Bound)).Text()}. "
                + (limit ?? $"Only sets of up to {Lattice.MostRows} sequences are searched.");
            work.Warn(options.RequireOptimal ? throw new MsaException(MsaError.NotProvenOptimal, message) : message);
        }
        double cells = set.Codes.Aggregate(1.0, (product, codes) => product * (codes.Length + 1));
        return Alignment.FromLayout(set, certificate.Layout, work, _terms) with
        {
            Method = "Exact",
            Plan = _plan.Public,
            Bound = Score(certificate.Bound),
            Statistics = new SearchStatistics(
                options.Algorithm.ToString(),
                certificate.Nodes,
                Math.Min(1, certificate.Nodes / cells),
                budget.Peak,
                Stopwatch.GetElapsedTime(started).TotalSeconds
            ),
        };
    }

    /// <summary>The optimum of a few sequences, with no limit but memory and the caller's cancellation.</summary>
    public static Certificate Solve(EncodedSet set, PairTerms terms, MemoryBudget budget, Work work)
    {
        var aligner = new ExactAligner(set, terms, new ExactOptions(), work);
        var certificate = aligner.Trivial();
        aligner.Start(certificate, work);
        aligner.Search(certificate, budget, work);
        return certificate;
    }

    /// <summary>
    /// The terms, with weights rounded if whole numbers cannot hold them. The result carries the weights that were
    /// used.
    /// </summary>
    private static PairTerms Searchable(EncodedSet set, PairTerms terms, Work work)
    {
        if (terms.Weights is null || Lattice.Fits(set, terms))
        {
            return terms;
        }
        int digits = MostDigits;
        while (digits > 1 && !Lattice.Fits(set, terms.Rounded(digits)))
        {
            digits--;
        }
        work.Warn(
            $"For exact arithmetic, each pair's weight is rounded at digit {digits} of the largest. "
                + "The result's Weight holds them, and its score and proof are for those."
        );
        return terms.Rounded(digits);
    }

    /// <summary>
    /// The tables lie outside the runtime's heap, so a limit that was asked for may pass a cap on that.
    /// </summary>
    private long MemoryToUse()
    {
        if (options.MemoryLimit is not { } wanted)
        {
            return FreeMemory.ForObjects / 2;
        }
        long most = FreeMemory.OutsideHeap;
        _isMemoryShort = wanted > most;
        if (_isMemoryShort)
        {
            work.Warn(
                $"-MemoryLimit is {Limits.Size(wanted)}, but only {Limits.Size(most)} is free, so that is the limit."
            );
        }
        return Math.Min(wanted, most);
    }

    /// <summary>Runs a phase, and says which limit cut it short, if one did.</summary>
    private string? Within(double seconds, long started, Action<Work> phase)
    {
        using var deadline = CancellationTokenSource.CreateLinkedTokenSource(work.Cancellation);
        if (options.TimeoutSeconds > 0)
        {
            // A timer cannot be set further ahead than this.
            const double MostSeconds = 4e6;
            double left = seconds - Stopwatch.GetElapsedTime(started).TotalSeconds;
            deadline.CancelAfter(TimeSpan.FromSeconds(Math.Clamp(left, 0, MostSeconds)));
        }
        try
        {
            phase(work with { Cancellation = deadline.Token });
            return null;
        }
        catch (OperationCanceledException) when (!work.Cancellation.IsCancellationRequested)
        {
            return "Time ran out; a larger -TimeoutSeconds may close it.";
        }
        catch (InsufficientMemoryException)
        {
            return _isMemoryShort
                ? "All the free memory was used; a machine or container with more may close it."
                : "Memory ran out; a larger -MemoryLimit may close it.";
        }
    }

    /// <summary>
    /// What can be said without aligning: rows flush left, and no pair does better than matching everything at the best
    /// price.
    /// </summary>
    private Certificate Trivial()
    {
        int width = set.Codes.Max(codes => codes.Length);
        var layout = options.InitialAlignment is { } initial
            ? RowMatching.Arrange(initial, set.Sequences)
            : new Layout(
                width,
                [.. set.Codes.Select(codes => new Gaps.Builder().Add(codes.Length, width - codes.Length).Build())]
            );
        decimal Least(PairTerm term) =>
            term.Factor * Math.Min(0, term.Costs.Least) * Math.Min(term.First.Length, term.Second.Length);

        // A row is the shorter one in its pair with each longer row, so pairs need not be listed.
        decimal MostMatches() =>
            set
                .Codes.Select(codes => codes.Length)
                .OrderDescending()
                .Select((length, longer) => (decimal)length * longer)
                .Sum();
        decimal bound = _terms.IsPlain
            ? MostMatches() * Math.Min(0, set.Costs.Least) * set.Scheme.Unit
            : Numbers.Pairs(set.Count).Sum(pair => Least(_terms.Term(set, pair.First, pair.Second)));
        return new Certificate(layout, SumOfPairs.Cost(set, layout, _terms, work), bound)
        {
            Ceiling = options.UpperBound is { } score ? _terms.ToCost(score) : null,
        };
    }

    private void Start(Certificate certificate, Work timed)
    {
        var star = CenterStar.Around(
            set,
            CenterChoice.Make(set, CenterSelection.Sampled, null, timed.Inner with { Threads = timed.Threads }).Center,
            timed
        );
        certificate.Offer(star, SumOfPairs.Cost(set, star, _terms, timed));
        certificate.Raise(PairwiseAlignment.SumOfOptima(set, _terms, timed));
    }

    private void Improve(Certificate certificate, MemoryBudget budget, Work timed)
    {
        _firstGap = certificate.Cost - certificate.Bound;
        if (!certificate.IsSettled)
        {
            Refine(certificate, timed);
        }
        work.Note(
            $"Starting from the score {_terms.ToScore(certificate.Cost).Text()} and the bound "
                + $"{_terms.ToScore(certificate.Bound).Text()}."
        );
        Search(certificate, budget, timed);
    }

    /// <summary>Refines the better of the star and a progressive alignment, or a given one that beats both.</summary>
    private void Refine(Certificate certificate, Work timed)
    {
        if (_plan.StartsProgressive)
        {
            var quiet = timed.Inner with { Threads = timed.Threads, Warn = static _ => { } };
            var plain = new ProgressiveOptions
            {
                Scoring = set.Scheme,
                Alphabet = Alphabet.Text,
                Strategy = AlignmentStrategy.Fast,
                MaxIterations = 0,
            };
            var progressive = ProgressiveAligner.Align(new JoinSetting(set.Sequences, plain), plain, quiet).Layout;
            certificate.Offer(progressive, SumOfPairs.Cost(set, progressive, _terms, timed));
        }
        foreach (
            var (layout, cost) in Refinement.Improvements(set, certificate.Layout, _terms, _plan.ScoreRounds, timed)
        )
        {
            certificate.Offer(layout, cost);
        }
    }

    private void Search(Certificate certificate, MemoryBudget budget, Work timed)
    {
        if (set.Count < 2 || (certificate.IsSettled && options.Algorithm == ExactAlgorithm.Auto))
        {
            return;
        }
        var progress = Reporter(certificate, timed);
        if (set.Count > Lattice.MostRows)
        {
            TriplePacking.Raise(set, _terms, certificate, budget, timed, progress);
            return;
        }
        var lattice = new Lattice(set, _terms);
        var search = new LatticeSearch(lattice, certificate, budget, timed, progress);
        if (options.Algorithm != ExactAlgorithm.Auto)
        {
            search.Run(options.Algorithm);
            return;
        }
        if (TripleHeuristic.Suits(lattice))
        {
            SearchWithTriples(lattice, search, certificate, budget, timed);
        }
        else if (set.Count > 3)
        {
            TriplePacking.Raise(set, _terms, certificate, budget, timed, progress);
        }
        if (!certificate.IsSettled)
        {
            search.RunWithPairs(long.MaxValue);
        }
    }

    /// <summary>If the triples' tables do not fit, the caller goes on with pairs, which need less.</summary>
    private void SearchWithTriples(
        Lattice lattice,
        LatticeSearch search,
        Certificate certificate,
        MemoryBudget budget,
        Work timed
    )
    {
        if (lattice.Count <= MostRowsForPairsFirst)
        {
            search.RunWithPairs(options.NodesBeforeTriples);
        }
        if (certificate.IsSettled)
        {
            return;
        }
        work.Note("The pairwise bound is not enough; adding three-sequence tables.");
        try
        {
            int Run(int? sharers) => new SubgradientSearch(lattice, search, certificate, budget, timed).Run(sharers);

            // Once some triples have given what they can, twice as many are taken, for as long as there are more and
            // they fit.
            int before = 0;
            for (
                int sharers = Run(options.MostSharers);
                !certificate.IsSettled && sharers > before;
                sharers = Run(2 * sharers)
            )
            {
                before = sharers;
            }
        }
        catch (InsufficientMemoryException)
        {
            work.Note("The three-sequence tables do not fit in memory.");
        }
    }

    /// <summary>
    /// Checks for a stop and shows the score and bound. It is called often, so the text is made only when they change.
    /// </summary>
    private Action Reporter(Certificate certificate, Work timed)
    {
        (decimal Cost, decimal Bound)? shown = null;
        string text = "";
        return () =>
        {
            timed.ThrowIfStopped();
            if (shown != (certificate.Cost, certificate.Bound))
            {
                shown = (certificate.Cost, certificate.Bound);
                text =
                    $"Score {_terms.ToScore(certificate.Cost).Text()}, bound "
                    + $"{_terms.ToScore(certificate.Bound).Text()}";
            }
            timed.Progress(text, _firstGap == 0 ? 1 : 1 - (double)((certificate.Cost - certificate.Bound) / _firstGap));
        };
    }
}
