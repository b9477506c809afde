using System.Diagnostics;
using MsaTools.Aligners.Certified.Division;
using MsaTools.Aligners.Certified.Star;
using MsaTools.Aligners.Heuristic.Refining;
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

    private readonly PairTerms _terms = Searchable(set, given, work);
    private readonly Plan _plan = Planner.ForExact(set.Count, set.Codes.Max(codes => codes.Length), options);
    private readonly long _started = Stopwatch.GetTimestamp();
    private decimal _firstGap;
    private bool _isMemoryShort;

    public Alignment Align()
    {
        using var budget = new MemoryBudget(MemoryToUse());
        _plan.Announce(work);
        var certificate = Trivial();
        double firstSeconds = Math.Max(GraceSeconds, options.TimeoutSeconds);
        string? limit = Within(firstSeconds, timed => Start(certificate, timed));
        limit ??=
            certificate.IsSettled || FitsWholeNumbers()
                ? null
                : "The costs are too finely divided to search so many pairs exactly; round them.";
        limit ??= Within(options.TimeoutSeconds, timed => Improve(certificate, budget, timed));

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
        var unsettled = Unsettled(certificate);
        if (!certificate.IsSettled)
        {
            int width = certificate.Layout.Width;
            int open = unsettled.Sum(range => range.End - range.Start + 1);
            string place =
                open < width ? $"It lies in {open.Text()} of the {width.Text()} columns, which Unsettled lists. " : "";
            string message =
                $"Not proven optimal: the score is {Score(certificate.Cost).Text()} and the bound "
                + $"{Score(certificate.Bound).Text()}, a gap of "
                + $"{Math.Abs(Score(certificate.Cost - certificate.Bound)).Text()}. "
                + place
                + (limit ?? $"Only sets of up to {Lattice.MostRows} sequences are searched in full.");
            work.Warn(
                MsaWarning.NotProvenOptimal,
                options.RequireOptimal ? throw new MsaException(MsaError.NotProvenOptimal, message) : message
            );
        }
        double cells = set.Codes.Aggregate(1.0, (product, codes) => product * (codes.Length + 1));
        return Alignment.FromLayout(set, certificate.Layout, work, _terms) with
        {
            Method = "Exact",
            Plan = _plan.Public,
            Bound = Score(certificate.Bound),
            Unsettled = unsettled,
            Statistics = new SearchStatistics(
                options.Algorithm.ToString(),
                certificate.Nodes,
                Math.Min(1, certificate.Nodes / cells),
                budget.Peak,
                Stopwatch.GetElapsedTime(_started).TotalSeconds
            ),
        };
    }

    /// <summary>The optimum of a few sequences, with no limit but memory and the caller's cancellation.</summary>
    public static Certificate Solve(EncodedSet set, PairTerms terms, MemoryBudget budget, Work work)
    {
        var aligner = new ExactAligner(set, terms, new ExactOptions(), work);
        var certificate = aligner.Trivial();
        aligner.Start(certificate, work);
        new LatticeSolver(new ExactOptions(), budget, work, work.ThrowIfStopped).Search(set, terms, certificate);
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
            MsaWarning.WeightsRounded,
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
                MsaWarning.MemoryLimitLowered,
                $"-MemoryLimit is {Limits.Size(wanted)}, but only {Limits.Size(most)} is free, so that is the limit."
            );
        }
        return Math.Min(wanted, most);
    }

    /// <summary>Every solver sums costs in 64 bits, so the dearest alignment of all pairs must fit there.</summary>
    private bool FitsWholeNumbers()
    {
        const double WidestRange = long.MaxValue / 4;
        double steps = 2.0 * (set.Codes.Max(codes => codes.Length) + 1);
        return _terms.IsPlain
            ? set.Count * (set.Count - 1.0) / 2 * steps * set.Costs.LargestStep <= WidestRange
            : Lattice.RangeOf(set, _terms) <= WidestRange;
    }

    private double SecondsLeft(double seconds) => seconds - Stopwatch.GetElapsedTime(_started).TotalSeconds;

    /// <summary>It stops with some work, and after so many seconds unless there is no time limit.</summary>
    private CancellationTokenSource Deadline(double seconds, Work outer)
    {
        // A timer cannot be set further ahead than this.
        const double MostSeconds = 4e6;
        var deadline = CancellationTokenSource.CreateLinkedTokenSource(outer.Cancellation);
        if (options.TimeoutSeconds > 0)
        {
            deadline.CancelAfter(TimeSpan.FromSeconds(Math.Clamp(seconds, 0, MostSeconds)));
        }
        return deadline;
    }

    /// <summary>Runs a phase, and says which limit cut it short, if one did.</summary>
    private string? Within(double seconds, Action<Work> phase)
    {
        using var deadline = Deadline(SecondsLeft(seconds), work);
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
        if (!_plan.Divides)
        {
            new LatticeSolver(options, budget, timed, Reporter(certificate, timed)).Search(set, _terms, certificate);
        }
        else if (!certificate.IsSettled)
        {
            Divide(certificate, budget, timed);
        }
    }

    /// <summary>Refines the better of the star and a progressive alignment, or a given one that beats both.</summary>
    private void Refine(Certificate certificate, Work timed)
    {
        if (_plan.StartsProgressive)
        {
            var quiet = timed.Inner with { Threads = timed.Threads, Warn = static (_, _) => { } };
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

    /// <summary>If the relaxation does not fit in memory, triples that share no pair still give a bound.</summary>
    private void Divide(Certificate certificate, MemoryBudget budget, Work timed)
    {
        var progress = Reporter(certificate, timed);
        void SearchPiece(EncodedSet rows, PairTerms terms, Certificate piece, double share)
        {
            using var slice = Deadline(share * SecondsLeft(options.TimeoutSeconds), timed);
            var sliced = timed with { Cancellation = slice.Token, Note = static _ => { } };
            try
            {
                new LatticeSolver(options, budget, sliced, progress + sliced.ThrowIfStopped).Search(rows, terms, piece);
            }
            catch (OperationCanceledException) when (!timed.Cancellation.IsCancellationRequested)
            {
                // The piece has had its share of the time, and keeps what it has found.
            }
            finally
            {
                certificate.Nodes += piece.Nodes;
            }
        }
        try
        {
            new DividedSolver(set, _terms, certificate, budget, timed)
            {
                SearchLattice = SearchPiece,
                Progress = progress,
                HasDeadline = options.TimeoutSeconds > 0,
                Margin = options.Margin ?? Borders.UsualMargin,
            }.Run();
        }
        catch (InsufficientMemoryException)
        {
            TriplePacking.Raise(set, _terms, certificate, budget, timed, progress);
            throw;
        }
    }

    /// <summary>Without a finer account, the gap lies anywhere.</summary>
    private UnsettledRange[] Unsettled(Certificate certificate)
    {
        decimal gap = certificate.Cost - certificate.Bound;
        var ranges = certificate.Unsettled is { Count: > 0 } known ? known : [new(0, certificate.Layout.Width, gap)];
        double Size(decimal cost) => Math.Abs(_terms.ToScore(Math.Min(gap, cost)));
        return gap == 0
            ? []
            : [.. ranges.Select(range => new UnsettledRange(range.Start + 1, range.End, Size(range.Cost)))];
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
