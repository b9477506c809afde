namespace MsaTools.Aligners.Heuristic.Joining.ByProbability;

/// <summary>
/// A sequence or profile as one side of the pair model. Its positions are the columns that are no rare insertions.
/// </summary>
internal sealed class HmmSide
{
    /// <summary>However long a flank is, it costs no more nats than this.</summary>
    private const float DearestFlank = 30;

    /// <summary>Burial is averaged over so many positions on each side.</summary>
    private const int BurialReach = 2;

    /// <summary>For each position, the weight of all its symbols, and the share of that which is not neutral.</summary>
    private readonly float[] _matchWeight;
    private readonly float[] _trust;
    private StripedSide? _striped;

    [MethodImpl(Jit.Hot)]
    public HmmSide(Profile profile, PairModel model)
    {
        Profile = profile;
        Model = model;
        Columns = profile.ColumnsWith(model.Parameters.LeastOccupancy, model.Parameters.LeastCoverage);
        _matchWeight = new float[Length];
        _trust = new float[Length];
        for (int position = 0; position < Length; position++)
        {
            float log = QuickMath.Log(profile.InnerOccupancy(Columns[position]));
            _matchWeight[position] = QuickMath.Exp(model.Parameters.Sparse * log);
            _trust[position] = QuickMath.Exp(model.Parameters.Trust * log);
        }
        Context = model.Network?.Read(profile, Columns, model.AminoAcids);
        Forward = new GapWeights<float>[Length];
        Backward = new GapWeights<float>[Length];
        WeighGaps();
        WeighFlanks();
    }

    public Profile Profile { get; }
    public PairModel Model { get; }

    /// <summary>The profile's column at each position.</summary>
    public int[] Columns { get; }

    public int Length => Columns.Length;
    public GapWeights<float>[] Forward { get; }
    public GapWeights<float>[] Backward { get; }

    /// <summary>What the model's network makes of each position's surroundings, if it has one.</summary>
    public ContextReading? Context { get; }

    /// <summary>Two threads may both build it, to the same effect.</summary>
    public StripedSide Striped => _striped ??= new StripedSide(this);

    /// <summary>
    /// A position as a mixture of symbols and of a neutral one, which follows the alphabet. Returns the number of
    /// terms.
    /// </summary>
    [MethodImpl(Jit.Inline)]
    public int Mixture(int position, Span<Profile.Entry> terms)
    {
        var entries = Profile[Columns[position]];
        float total = 0;
        foreach (var entry in entries)
        {
            total += entry.Weight;
        }
        float share = _matchWeight[position] * _trust[position];
        float neutral = _matchWeight[position] - share;
        for (int term = 0; term < entries.Length; term++)
        {
            terms[term] = new(entries[term].Symbol, entries[term].Weight / total * share);
        }
        terms[entries.Length] = new(Model.Symbols, neutral);
        return entries.Length + (neutral > 0 ? 1 : 0);
    }

    /// <summary>
    /// Half of a gap's opening cost is charged at each of its ends, so that both sweeps weigh a path alike.
    /// </summary>
    [MethodImpl(Jit.Hot)]
    private void WeighGaps()
    {
        var parameters = Model.Parameters;
        float longExtra = (parameters.LongOpen - parameters.ShortOpen) / 2;
        float[] burial = Burial();
        for (int position = 0; position < Length; position++)
        {
            int column = Columns[position];
            var shift = Context is null ? default : Context.Shifts(position);
            float half = (parameters.ShortOpen + (parameters.Buried * burial[position])) / 2;
            float start = half * Fresh(position == 0 ? 0 : Profile.GapStarts(column));
            float end = half * Fresh(position == Length - 1 ? 0 : Profile.GapEnds(column));
            float occupancy = Profile.InnerOccupancy(column);

            ref var forward = ref Forward[position];
            ref var backward = ref Backward[position];
            forward.ShortExtend = Extension(parameters.ShortExtend * occupancy, shift.ShortExtend);
            forward.LongExtend = Extension(parameters.LongExtend * occupancy, shift.LongExtend);
            forward.ShortClose = QuickMath.Exp(shift.ShortEnd - end);
            forward.LongClose = QuickMath.Exp(shift.LongEnd - longExtra - end);
            forward.Opposite = Context is null ? 1 : QuickMath.Exp(shift.Opposite);
            backward.ShortExtend = forward.ShortExtend;
            backward.LongExtend = forward.LongExtend;
            backward.ShortClose = QuickMath.Exp(shift.ShortStart - start);
            backward.LongClose = QuickMath.Exp(shift.LongStart - longExtra - start);
            if (position > 0)
            {
                // What closes a gap for one sweep opens it for the other.
                ref var previous = ref Forward[position - 1];
                previous.ShortOpen = backward.ShortClose;
                previous.LongOpen = backward.LongClose;
                backward.ShortOpen = previous.ShortClose;
                backward.LongOpen = previous.LongClose;
                backward.Opposite = previous.Opposite;
            }
        }
    }

    /// <summary>The shift scales the cost, so that a gap never gains by growing.</summary>
    [MethodImpl(Jit.Inline)]
    private float Extension(float cost, float shift) =>
        QuickMath.Exp(Context is null ? -cost : -cost * QuickMath.Exp(-shift));

    /// <summary>How much of its cost a gap keeps where this share of the rows already has one.</summary>
    [MethodImpl(Jit.Inline)]
    private float Fresh(float gapped)
    {
        const float None = 1e-4f;
        return gapped < None ? 1 : 1 - QuickMath.Power(gapped, Model.Parameters.KnownGap);
    }

    /// <summary>The mean hydropathy around each position.</summary>
    [MethodImpl(Jit.Hot)]
    private float[] Burial()
    {
        var means = new float[Length];
        for (int position = 0; position < Length; position++)
        {
            float own = 0;
            foreach (var (symbol, weight) in Profile[Columns[position]])
            {
                own += Model.Burial[symbol] * weight;
            }
            own /= Profile.Weight * ((2 * BurialReach) + 1);
            int last = Math.Min(Length - 1, position + BurialReach);
            for (int near = Math.Max(0, position - BurialReach); near <= last; near++)
            {
                means[near] += own;
            }
        }
        return means;
    }

    [MethodImpl(Jit.Hot)]
    private void WeighFlanks()
    {
        float total = 0;
        foreach (int column in Columns)
        {
            total += Profile.Occupancy(column);
        }
        float passed = 0;
        for (int position = 0; position < Length; position++)
        {
            Forward[position].Before = Backward[position].After = Flank(passed);
            passed += Profile.Occupancy(Columns[position]);
            Forward[position].After = Backward[position].Before = Flank(Math.Max(0, total - passed));
        }
    }

    [MethodImpl(Jit.Inline)]
    private float Flank(float residues)
    {
        float cost = (Model.Parameters.EndOpen * Math.Min(1, residues)) + (Model.Parameters.EndExtend * residues);
        return QuickMath.Exp(-Math.Min(DearestFlank, cost));
    }
}
