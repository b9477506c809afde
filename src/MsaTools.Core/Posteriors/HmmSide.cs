using System.Runtime.Intrinsics;
using MsaTools.Profiles;

namespace MsaTools.Posteriors;

/// <summary>The weights of passing one position in a gap or a flank, for a sweep in one direction.</summary>
internal struct Passage<T>
{
    /// <summary>For opening a gap just after the position.</summary>
    public T ShortOpen,
        LongOpen;

    public T ShortExtend,
        LongExtend;

    /// <summary>For ending a gap with the position.</summary>
    public T ShortClose,
        LongClose;

    /// <summary>For leaving unaligned all that comes before the position, and all that comes after.</summary>
    public T Before,
        After;
}

/// <summary>A sequence or profile as one side of the pair model. Its positions are the columns that are no rare insertions.</summary>
internal sealed class HmmSide
{
    /// <summary>However long a flank is, it costs no more nats than this.</summary>
    private const float DearestFlank = 30;

    private readonly float[] _matchWeight,
        _trust;
    private StripedSide? _striped;

    [MethodImpl(Jit.Hot)]
    public HmmSide(Profile profile, PairModel model)
    {
        (Profile, Model) = (profile, model);
        var p = model.Parameters;
        var columns = new List<int>(profile.Width);
        for (int column = 0; column < profile.Width; column++)
        {
            if (profile.Occupancy(column) >= p.LeastOccupancy)
            {
                columns.Add(column);
            }
        }
        Columns = [.. columns];
        int n = Length;
        (_matchWeight, _trust, Forward, Backward) = (
            new float[n],
            new float[n],
            new Passage<float>[n],
            new Passage<float>[n]
        );
        float[] occupancy = new float[n],
            burial = new float[n + 6];
        float total = 0,
            passed = 0;
        for (int i = 0; i < n; i++)
        {
            total += profile.Occupancy(Columns[i]);
            occupancy[i] = Math.Min(1, profile.Occupancy(Columns[i]) / profile.Coverage(Columns[i]));
            float log = QuickMath.Log(occupancy[i]);
            (_matchWeight[i], _trust[i]) = (QuickMath.Exp(p.Sparse * log), QuickMath.Exp(p.Trust * log));
            foreach (var (symbol, weight) in profile[Columns[i]])
            {
                burial[i + 3] += model.Burial[symbol] * weight / profile.Weight;
            }
        }
        for (int i = 0; i < n; i++)
        {
            float context =
                p.Buried * (burial[i + 1] + burial[i + 2] + burial[i + 3] + burial[i + 4] + burial[i + 5]) / 10;
            float starts = Fresh(i == 0 ? 0 : profile.GapStarts(Columns[i])),
                ends = Fresh(i == n - 1 ? 0 : profile.GapEnds(Columns[i]));
            float shortHalf = (p.ShortOpen / 2) + context,
                longHalf = (p.LongOpen / 2) + context;
            ref var forward = ref Forward[i];
            ref var backward = ref Backward[i];
            forward.ShortExtend = backward.ShortExtend = QuickMath.Exp(-p.ShortExtend * occupancy[i]);
            forward.LongExtend = backward.LongExtend = QuickMath.Exp(-p.LongExtend * occupancy[i]);
            (forward.ShortClose, forward.LongClose) = (
                QuickMath.Exp(-shortHalf * ends),
                QuickMath.Exp(-(longHalf - shortHalf) - (shortHalf * ends))
            );
            (backward.ShortClose, backward.LongClose) = (
                QuickMath.Exp(-shortHalf * starts),
                QuickMath.Exp(-(longHalf - shortHalf) - (shortHalf * starts))
            );
            forward.Before = backward.After = Flank(passed);
            passed += profile.Occupancy(Columns[i]);
            forward.After = backward.Before = Flank(Math.Max(0, total - passed));
            if (i > 0)
            {
                (Forward[i - 1].ShortOpen, Forward[i - 1].LongOpen) = (backward.ShortClose, backward.LongClose);
                (backward.ShortOpen, backward.LongOpen) = (Forward[i - 1].ShortClose, Forward[i - 1].LongClose);
            }
        }

        float Fresh(float gapped) => gapped < 1e-4f ? 1 : 1 - QuickMath.Exp(p.KnownGap * QuickMath.Log(gapped));
        float Flank(float residues) =>
            QuickMath.Exp(-Math.Min(DearestFlank, (p.EndOpen * Math.Min(1, residues)) + (p.EndExtend * residues)));
    }

    public Profile Profile { get; }
    public PairModel Model { get; }

    /// <summary>The profile's column at each position.</summary>
    public int[] Columns { get; }

    public int Length => Columns.Length;
    public Passage<float>[] Forward { get; }
    public Passage<float>[] Backward { get; }

    /// <summary>Two threads may both build it, to the same effect.</summary>
    public StripedSide Striped => _striped ??= new StripedSide(this);

    /// <summary>A position as a mixture of symbols and of a neutral one, which follows the alphabet. Returns the number of terms.</summary>
    [MethodImpl(Jit.Inline)]
    public int Mixture(int position, Span<Profile.Entry> terms)
    {
        var entries = Profile[Columns[position]];
        float total = 0;
        foreach (var entry in entries)
        {
            total += entry.Weight;
        }
        float share = _matchWeight[position] * _trust[position],
            neutral = _matchWeight[position] - share;
        for (int term = 0; term < entries.Length; term++)
        {
            terms[term] = new(entries[term].Symbol, entries[term].Weight / total * share);
        }
        terms[entries.Length] = new(Model.Symbols, neutral);
        return entries.Length + (neutral > 0 ? 1 : 0);
    }
}

/// <summary>A side cut into eight stretches, one a lane, so that a vector holds the same step of each.</summary>
/// <remarks>Eight lanes on every processor keep the order of the sums, and so the result, the same everywhere.</remarks>
internal sealed class StripedSide
{
    public const int Lanes = 8;

    [MethodImpl(Jit.Hot)]
    public unsafe StripedSide(HmmSide side)
    {
        var model = side.Model;
        int steps = Steps = Numbers.DivideUp(side.Length, Lanes),
            symbols = model.Symbols,
            stride = model.Stride;
        Odds = new Vector256<float>[(symbols + 1) * steps];
        (Forward, Backward) = (Stripe(side.Forward, 1), Stripe(side.Backward, -1));
        Span<Profile.Entry> terms = stackalloc Profile.Entry[symbols + 1];
        float* sums = stackalloc float[stride];
        fixed (Vector256<float>* table = Odds)
        fixed (float* odds = model.Odds)
        {
            for (int position = 0; position < side.Length; position++)
            {
                int count = side.Mixture(position, terms);
                float neutral = terms[count - 1].Symbol == symbols ? terms[--count].Weight : 0,
                    total = neutral;
                for (int block = 0; block < stride; block += Lanes)
                {
                    var sum = Vector256.Create(neutral);
                    foreach (var (symbol, weight) in terms[..count])
                    {
                        sum += Vector256.Load(odds + (symbol * stride) + block) * Vector256.Create(weight);
                        total += block == 0 ? weight : 0;
                    }
                    sum.Store(sums + block);
                }
                float* cell = (float*)(table + (position % steps)) + (position / steps);
                for (int symbol = 0; symbol < symbols; symbol++, cell += steps * Lanes)
                {
                    *cell = sums[symbol];
                }
                *cell = total;
            }
        }
    }

    public int Steps { get; }

    /// <summary>For each symbol, the neutral one last, its odds against each step.</summary>
    public Vector256<float>[] Odds { get; }

    public Step[] Forward { get; }
    public Step[] Backward { get; }

    [MethodImpl(Jit.Hot)]
    private unsafe Step[] Stripe(Passage<float>[] passages, int direction)
    {
        const int Fields = 8;
        var striped = new Step[Steps];
        fixed (Step* steps = striped)
        fixed (Passage<float>* source = passages)
        {
            for (int position = 0, step = 0, lane = 0; position < passages.Length; position++)
            {
                for (int field = 0; field < Fields; field++)
                {
                    ((float*)(steps + step))[(field * Lanes) + lane] = ((float*)(source + position))[field];
                }
                (step, lane) = step + 1 == Steps ? (0, lane + 1) : (step + 1, lane);
            }
            Vector256<float> shortRun = Vector256<float>.One,
                longRun = shortRun,
                negligible = Vector256.Create(1e-12f);
            for (
                Step* step = direction > 0 ? steps : steps + Steps - 1;
                step >= steps && step < steps + Steps;
                step += direction
            )
            {
                (shortRun, longRun) = (shortRun * step->Own.ShortExtend, longRun * step->Own.LongExtend);
                (shortRun, longRun) = (
                    shortRun & Vector256.GreaterThan(shortRun, negligible),
                    longRun & Vector256.GreaterThan(longRun, negligible)
                );
                (step->ShortRun, step->LongRun) = (shortRun, longRun);
            }
        }
        return striped;
    }

    /// <summary>The runs are the weights of a gap from the start of the stretch through this step.</summary>
    internal struct Step
    {
        public Passage<Vector256<float>> Own;
        public Vector256<float> ShortRun,
            LongRun;
    }
}
