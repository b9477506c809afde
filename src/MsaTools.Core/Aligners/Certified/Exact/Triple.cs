namespace MsaTools.Aligners.Certified.Exact;

/// <summary>A projection of three sequences with its part of their pairs' multipliers.</summary>
internal sealed unsafe class Triple : IDisposable
{
    private const int FirstShrink = 4;

    private readonly MemoryBudget _budget;
    private readonly Work _work;
    private List<(int X, int Y, int Z, int Move)> _path = [];

    /// <param name="sides">The pairs xy, xz and yz.</param>
    /// <param name="share">How many times the projection bears their costs.</param>
    /// <param name="budget">Where its tables come from.</param>
    /// <param name="work">For stopping.</param>
    public Triple(Side[] sides, int share, MemoryBudget budget, Work work)
    {
        Sides = sides;
        _budget = budget;
        _work = work;
        LatticeProjection = new LatticeProjection(
            sides[0].Multipliers.Pair,
            sides[1].Multipliers.Pair,
            sides[2].Multipliers.Pair,
            share,
            1
        )
        {
            MultipliersXY = sides[0].Table,
            MultipliersXZ = sides[1].Table,
            MultipliersYZ = sides[2].Table,
        };
    }

    public Side[] Sides { get; }
    public LatticeProjection LatticeProjection { get; }

    /// <summary>The cost of the latest path.</summary>
    public long Cost { get; private set; }

    /// <summary>
    /// Fills the table within the tubes of its pairs. It then bounds nothing, as a better path may lie outside.
    /// </summary>
    public void FillTubes(CarrilloLipmanRegion[] tubes) =>
        LatticeProjection.Fill(tubes[0], (x, y) => Meeting(tubes, x, y), _budget, _work);

    /// <summary>Takes the best path of the table as it is filled. Without one, the latest stays.</summary>
    public void Trace()
    {
        if (LatticeProjection.HasPath)
        {
            Cost = LatticeProjection.Best;
            _path = LatticeProjection.BestPath();
        }
    }

    /// <summary>
    /// Finds the best path of all within the bands, and frees the table. It must be filled, under the present
    /// multipliers.
    /// </summary>
    /// <remarks>
    /// A path costs at least its pairs' optima plus their slacks at any of its cells, so one that beats the table's
    /// best stays where those are small.
    /// </remarks>
    public void Solve()
    {
        var slacks = Slacks();
        try
        {
            long optima = slacks.Sum(slack => slack.Optimum);
            long Excess() => LatticeProjection.HasPath ? LatticeProjection.Best - optima : PairSlack.Most;

            // A first path comes from an alignment of all rows, and is far from the best, so smaller regions are tried
            // first.
            long enough = Excess();
            long spare = _path.Count == 0 ? enough / FirstShrink : enough;
            for (Fill(slacks, spare); Excess() > spare && spare < PairSlack.Most; Fill(slacks, spare))
            {
                // The path that was known may have strayed from the bands, and then it is no limit.
                enough = Math.Min(Excess(), spare < enough ? enough : PairSlack.Most);
                spare = Math.Min(enough, (2 * spare) + LatticeProjection.Share);
            }
            Cost = ProjectionRegion.Far;
            Trace();
        }
        finally
        {
            LatticeProjection.Clear();
            Array.ForEach(slacks, slack => slack.Dispose());
        }
    }

    public PairSlack[] Slacks() =>
        [
            .. Sides.Select(side => new PairSlack(
                side.Multipliers.Pair,
                side.Table,
                LatticeProjection.Share,
                _budget,
                _work
            )),
        ];

    /// <summary>Fills the table over the cells whose three slacks add up to no more than there is to spare.</summary>
    public void Fill(PairSlack[] slacks, long spare)
    {
        int limit = (int)Math.Clamp(spare >= PairSlack.Most ? long.MaxValue : spare, -1, 3 * PairSlack.Most);
        CarrilloLipmanRegion[] regions = [.. slacks.Select(slack => slack.Within(limit))];
        var xy = slacks[0].Table;
        var xz = slacks[1].Table;
        var yz = slacks[2].Table;
        LatticeProjection.Fill(
            regions[0],
            [MethodImpl(Jit.Hot)]
            (x, y) =>
            {
                _work.ThrowIfStopped();
                var (low, high) = Meeting(regions, x, y);
                return low > high ? (low, high) : PairSlack.Trim(xz.Row(x), yz.Row(y), low, high, limit - xy.Row(x)[y]);
            },
            _budget,
            _work
        );
    }

    /// <summary>Tells the pairs where the latest path goes. Two triples may not do so at once.</summary>
    [MethodImpl(Jit.Hot)]
    public void Report()
    {
        foreach (var (x, y, z, move) in _path)
        {
            Sides[0].Visit(x, y, move, Move.X | Move.Y);
            Sides[1].Visit(x, z, move, Move.X | Move.Z);
            Sides[2].Visit(y, z, move, Move.Y | Move.Z);
        }
        Array.ForEach(Sides, side => side.Multipliers.Visit(side.Sharer, 0, 0, isMatch: false));
    }

    public void Dispose() => LatticeProjection.Dispose();

    /// <summary>The z that both x's and y's regions allow.</summary>
    [MethodImpl(Jit.Inline)]
    private static (int Low, int High) Meeting(CarrilloLipmanRegion[] regions, int x, int y) =>
        (Math.Max(regions[1].Low[x], regions[2].Low[y]), Math.Min(regions[1].High[x], regions[2].High[y]));

    /// <summary>A pair, its place in the lattice, and which of its sharers this triple is.</summary>
    internal readonly record struct Side(LagrangeMultipliers Multipliers, int Pair, int Sharer)
    {
        public BandTable Table => Multipliers.Tables[Sharer];

        [MethodImpl(Jit.Inline)]
        public void Visit(int row, int column, int move, int both) =>
            Multipliers.Visit(Sharer, row, column, (move & both) == both);
    }
}
