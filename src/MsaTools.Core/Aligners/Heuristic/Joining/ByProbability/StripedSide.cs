using System.Runtime.Intrinsics;
using MsaTools.Foundation.Simd;

namespace MsaTools.Aligners.Heuristic.Joining.ByProbability;

/// <summary>
/// A side cut into stretches, one a lane, so that a vector holds the same step of each (Farrar's layout).
/// </summary>
/// <remarks>
/// Position p is step p % Steps of lane p / Steps. Past the last position all weights are 0, so no path goes there.
/// </remarks>
internal sealed unsafe class StripedSide
{
    /// <summary>A run's weight below this becomes 0, before products of it turn denormal and slow.</summary>
    public const float Negligible = 1e-12f;

    public StripedSide(HmmSide side)
    {
        Steps = Numbers.DivideUp(side.Length, Floats.Count);
        Odds = StripeOdds(side);
        Forward = StripePassages(side.Forward, direction: 1);
        Backward = StripePassages(side.Backward, direction: -1);
        Traits = side.Context is null ? [] : StripeTraits(side.Context, side.Length);
    }

    public int Steps { get; }

    /// <summary>For each symbol, the neutral one last, its odds against each step.</summary>
    public Floats[] Odds { get; }

    /// <summary>For each step, the traits of its context in pairs and then its bias, as whole numbers.</summary>
    public Vector256<int>[] Traits { get; }

    public Step[] Forward { get; }
    public Step[] Backward { get; }

    /// <summary>A position's float in the first of the vectors that each step has.</summary>
    [MethodImpl(Jit.Inline)]
    private float* Cell(void* table, int position, int vectorsPerStep) =>
        (float*)((Floats*)table + (position % Steps * vectorsPerStep)) + (position / Steps);

    [MethodImpl(Jit.Hot)]
    private Floats[] StripeOdds(HmmSide side)
    {
        int symbols = side.Model.Symbols;
        int stride = side.Model.Stride;
        var striped = new Floats[(symbols + 1) * Steps];
        Span<Profile.Entry> terms = stackalloc Profile.Entry[symbols + 1];
        float* sums = stackalloc float[stride];
        fixed (Floats* table = striped)
        fixed (float* odds = side.Model.Odds)
        {
            for (int position = 0; position < side.Length; position++)
            {
                int count = side.Mixture(position, terms);
                float neutral = terms[count - 1].Symbol == symbols ? terms[--count].Weight : 0;
                for (int block = 0; block < stride; block += Floats.Count)
                {
                    var sum = Floats.Of(neutral);
                    foreach (var (symbol, weight) in terms[..count])
                    {
                        sum += Floats.Load(odds + (symbol * stride) + block) * Floats.Of(weight);
                    }
                    sum.Store(sums + block);
                }
                float* cell = Cell(table, position, 1);
                for (int symbol = 0; symbol < symbols; symbol++)
                {
                    *cell = sums[symbol];
                    cell += Steps * Floats.Count;
                }

                // The neutral symbol has odds 1 against everything.
                *cell = neutral;
                foreach (var term in terms[..count])
                {
                    *cell += term.Weight;
                }
            }
        }
        return striped;
    }

    [MethodImpl(Jit.Hot)]
    private Vector256<int>[] StripeTraits(ContextReading context, int length)
    {
        const int Vectors = ContextReading.TraitPairs + 1;
        var striped = new Vector256<int>[Steps * Vectors];
        fixed (Vector256<int>* table = striped)
        {
            for (int position = 0; position < length; position++)
            {
                int* cell = (int*)Cell(table, position, Vectors);
                for (int pair = 0; pair < ContextReading.TraitPairs; pair++)
                {
                    cell[pair * Floats.Count] = context.Packed(position, pair, ContextReading.Sign(2 * pair));
                }
                cell[ContextReading.TraitPairs * Floats.Count] = context.WholeBias(position);
            }
        }
        return striped;
    }

    [MethodImpl(Jit.Hot)]
    private Step[] StripePassages(GapWeights<float>[] passages, int direction)
    {
        var striped = new Step[Steps];
        fixed (Step* steps = striped)
        fixed (GapWeights<float>* source = passages)
        {
            for (int position = 0; position < passages.Length; position++)
            {
                float* cell = Cell(steps, position, sizeof(Step) / sizeof(Floats));
                for (int field = 0; field < GapWeights<float>.Fields; field++)
                {
                    cell[field * Floats.Count] = ((float*)(source + position))[field];
                }
            }
        }
        var shortRun = Floats.Of(1);
        var longRun = Floats.Of(1);
        for (int passed = 0; passed < Steps; passed++)
        {
            ref var step = ref striped[direction > 0 ? passed : Steps - 1 - passed];
            shortRun = (shortRun * step.Own.ShortExtend).Above(Floats.Of(Negligible));
            longRun = (longRun * step.Own.LongExtend).Above(Floats.Of(Negligible));
            step.ShortRun = shortRun;
            step.LongRun = longRun;
        }
        return striped;
    }

    /// <summary>The runs are the weights of a gap from the start of the stretch through this step.</summary>
    internal struct Step
    {
        public GapWeights<Floats> Own;
        public Floats ShortRun;
        public Floats LongRun;
    }
}
