namespace MsaTools.Aligners.Certified.Exact;

/// <summary>The bound from triples, tightened by Lagrangian relaxation.</summary>
/// <remarks>
/// The triples that hold a pair share its cost. They need not share it evenly: multipliers on a pair's matches that add
/// up to zero over its triples leave every alignment's cost unchanged, so the sum of the triples' optima is a bound
/// whatever the multipliers. Subgradient steps move the multipliers. They run in thin tubes around the latest paths,
/// and prove nothing; a bound comes only from <see cref="Solve"/>.
///
/// Everything here speaks of the alignments that cost no more than the limit for which the bands were cut.
/// See Kobayashi and Imai (1998).
/// </remarks>
internal sealed class TripleHeuristic : IDisposable
{
    /// <summary>Costs are multiplied by this, so that whole multipliers are fine enough.</summary>
    private const int Share = 64;

    /// <summary>Larger sets take only some triples, about so many, as a bound must come within seconds.</summary>
    private const int UsualTriples = 120;
    private const int FewestSharers = 2;
    private const int StepsPerTube = 5;

    private readonly Work _work;
    private readonly Triple[] _triples;
    private readonly LagrangeMultipliers[] _pairs;

    /// <summary>Each pair's optimum, times the share.</summary>
    private readonly long[] _optima;

    /// <summary>What is borne by no triple, of the pairs that lie in fewer triples than others.</summary>
    private readonly long _unshared;

    /// <param name="lattice">The sequences and their costs.</param>
    /// <param name="limit">The greatest cost of interest.</param>
    /// <param name="budget">Where the tables come from.</param>
    /// <param name="work">How to run.</param>
    /// <param name="mostSharers">The most triples for one pair; by default as many as time and memory allow.</param>
    public TripleHeuristic(Lattice lattice, long limit, MemoryBudget budget, Work work, int? mostSharers = null)
    {
        _work = work;
        long[] optima = PairHeuristic.Optima(lattice, work);
        var bands = PairHeuristic.Bands(lattice, optima, limit);
        _optima = [.. lattice.Pairs.Zip(optima, (pair, optimum) => Share * pair.Factor * optimum)];

        // Half of the memory is left for solving.
        long affordable = budget.Free / 2 / bands.Sum(band => sizeof(int) * BandTable.CellsFor(band));
        int wanted = mostSharers ?? Math.Max(FewestSharers, 3 * UsualTriples / bands.Length);
        int sharers = (int)Math.Min(affordable, Math.Min(lattice.Count - 2, wanted));
        int[][] triples =
            sharers > 0
                ?
                [
                    .. TriplePacking
                        .Triples(lattice.Count, sharers)
                        .Select(rows =>
                            new[]
                            {
                                lattice.IndexOf(rows[0], rows[1]),
                                lattice.IndexOf(rows[0], rows[2]),
                                lattice.IndexOf(rows[1], rows[2]),
                            }
                        ),
                ]
                : throw new InsufficientMemoryException();
        var holders = triples.SelectMany(pairs => pairs).ToLookup(pair => pair);
        _pairs =
        [
            .. lattice.Pairs.Select(
                (pair, index) => new LagrangeMultipliers(pair, bands[index], holders[index].Count(), Share, budget)
            ),
        ];
        _unshared = _pairs.Zip(_optima, (pair, optimum) => (sharers - pair.Tables.Length) * optimum).Sum();
        var taken = new int[_pairs.Length];
        Triple.Side SideOf(int pair) => new(_pairs[pair], pair, taken[pair]++);
        _triples = [.. triples.Select(pairs => new Triple(Array.ConvertAll(pairs, SideOf), Share, budget, work.Inner))];
        AdmissibleHeuristic = new AdmissibleHeuristic(
            lattice,
            [.. _triples.Select(triple => triple.LatticeProjection)],
            Share * sharers
        );
        Sharers = sharers;
    }

    /// <summary>It can guide a search only if it <see cref="IsWhole"/>, after <see cref="Cover"/>.</summary>
    public AdmissibleHeuristic AdmissibleHeuristic { get; }

    /// <summary>Whether it has every triple.</summary>
    public bool IsWhole => Sharers == AdmissibleHeuristic.Lattice.Count - 2;

    /// <summary>The most triples that share a pair.</summary>
    public int Sharers { get; }

    private long Total => _unshared + _triples.Sum(triple => triple.Cost);

    /// <summary>
    /// Whether the costs of three pairs fit a table's 32 bits, with the greatest multipliers on all their matches.
    /// </summary>
    public static bool Suits(Lattice lattice) =>
        lattice.Count >= 3
        && lattice.Pairs.All(pair =>
            3 * Share * pair.LargestCost * (1 + (LagrangeMultipliers.MostSteps / 2)) < ProjectionRegion.Far / 4
        );

    /// <summary>Takes an alignment's path into the tubes.</summary>
    public void Follow(Layout known) => Array.ForEach(_pairs, pair => pair.Follow(known));

    /// <summary>Finds every triple's optimum under the present multipliers, and returns the bound.</summary>
    /// <param name="raise">
    /// While no multiplier has moved, it is given the bound so far after every few triples. Else null.
    /// </param>
    public long Solve(Action<long>? raise)
    {
        const int Batch = 16;
        var tubes = Array.ConvertAll(_pairs, pair => pair.Tube);
        long PairsAlone(Triple triple) => triple.Sides.Sum(side => _optima[side.Pair]);
        long total = _unshared + _triples.Sum(PairsAlone);
        foreach (var batch in _triples.Chunk(raise is null ? _triples.Length : Math.Max(Batch, _work.Threads)))
        {
            _work.For(batch.Length, null, index =>
            {
                batch[index].FillTubes(TubesOf(batch[index], tubes));
                batch[index].Solve();
            });
            total += batch.Sum(triple => triple.Cost - PairsAlone(triple));
            raise?.Invoke(AdmissibleHeuristic.CostOf(total));
        }
        Array.ForEach(_pairs, pair => pair.Age());
        Array.ForEach(_triples, triple => triple.Report());
        return AdmissibleHeuristic.CostOf(total);
    }

    /// <summary>
    /// Takes steps of Polyak's length times a step scale, towards a bound. False if the triples agreed on every match
    /// from the start.
    /// </summary>
    public bool Tighten(long target, int steps, double stepScale, Action progress)
    {
        for (int step = 0; step < steps; step++)
        {
            progress();
            double squares = _work.Map(_pairs.Length, null, pair => _pairs[pair].FindDisputes()).Sum();
            long gap = (target * AdmissibleHeuristic.Scale) - Total;
            if (squares == 0 || gap < AdmissibleHeuristic.Scale / 2)
            {
                return step > 0;
            }
            _work.For(_pairs.Length, null, pair => _pairs[pair].Step((float)(stepScale * gap / squares)));
            var tubes = step % StepsPerTube == 0 ? Array.ConvertAll(_pairs, pair => pair.Tube) : null;
            _work.For(_triples.Length, null, index => Retrace(_triples[index], tubes));
            Array.ForEach(_triples, triple => triple.Report());
        }
        return true;
    }

    /// <summary>
    /// Fills the tables for every alignment that costs at most a limit. False if there is none. The multipliers must be
    /// as at the last <see cref="Solve"/>.
    /// </summary>
    /// <remarks>
    /// Such an alignment loses no more than the spare against the triples' optima, in all triples together.
    /// </remarks>
    public bool Cover(long limit)
    {
        long spare = (limit * AdmissibleHeuristic.Scale) - Total;
        Release();
        var slacks = new PairSlack[]?[_triples.Length];
        try
        {
            _work.For(slacks.Length, null, triple => slacks[triple] = _triples[triple].Slacks());
            long[] given = [.. _triples.Zip(slacks, (triple, own) => triple.Cost - own!.Sum(slack => slack.Optimum))];
            var sharers = _triples
                .SelectMany(
                    (triple, index) =>
                        triple.Sides.Zip(slacks[index]!, (side, slack) =>
                            (side.Pair, Slack: slack, Given: given[index])
                        )
                )
                .ToLookup(side => side.Pair, side => (side.Slack, side.Given));
            _work.For(_pairs.Length, null, pair => PairSlack.Pool([.. sharers[pair]], spare));
            _work.For(slacks.Length, null, triple => _triples[triple].Fill(slacks[triple]!, spare + given[triple]));
            return _triples.All(triple => triple.LatticeProjection.HasPath);
        }
        finally
        {
            Array.ForEach([.. slacks.SelectMany(own => own ?? [])], slack => slack.Dispose());
        }
    }

    /// <summary>Frees the triples' tables, and keeps the multipliers.</summary>
    public void Release() => Array.ForEach(_triples, triple => triple.LatticeProjection.Clear());

    public void Dispose()
    {
        AdmissibleHeuristic.Dispose();
        Array.ForEach(_pairs, pair => pair.Dispose());
    }

    private static CarrilloLipmanRegion[] TubesOf(Triple triple, CarrilloLipmanRegion[] tubes) =>
        Array.ConvertAll(triple.Sides, side => tubes[side.Pair]);

    /// <summary>Finds a triple's best path in new tubes or, without any, in those that it has.</summary>
    private void Retrace(Triple triple, CarrilloLipmanRegion[]? tubes)
    {
        if (tubes is null)
        {
            triple.LatticeProjection.Refill(_work.Inner);
        }
        else
        {
            triple.FillTubes(TubesOf(triple, tubes));
        }
        triple.Trace();
    }
}
