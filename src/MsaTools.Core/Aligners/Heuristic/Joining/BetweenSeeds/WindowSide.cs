using System.Numerics;
using MsaTools.Aligners.Heuristic.Codons;

namespace MsaTools.Aligners.Heuristic.Joining.BetweenSeeds;

/// <summary>The sites of one side of a window, borders included, with an array for each field.</summary>
/// <remarks>
/// Along an antidiagonal the rows rise and the columns fall, so the second side is stored backwards. Bases are scaled
/// so that the dot product of a row's and a column's is the odds of their match, times the presence of both.
/// </remarks>
internal readonly unsafe struct WindowSide
{
    /// <summary>No column is quite certain or impossible, which keeps every quotient finite.</summary>
    private const float LeastPresence = 1e-4f;
    private const float MostPresence = 0.999f;

    public readonly float* A;
    public readonly float* C;
    public readonly float* G;
    public readonly float* T;
    public readonly float* Presence;

    /// <summary>1 where a site favours some base, and 0 for N.</summary>
    public readonly float* Known;

    /// <summary>As <see cref="Phase.Mask"/>.</summary>
    public readonly int* Frame;

    /// <summary>The positions and the two borders.</summary>
    public readonly int Count;

    /// <param name="side">The whole side.</param>
    /// <param name="start">Its first position in the window.</param>
    /// <param name="length">How many it has there.</param>
    /// <param name="ways">For the first side, the way to the second for each phase; null for the second.</param>
    /// <param name="model">The frequencies.</param>
    /// <param name="scratch">Where the arrays live.</param>
    [MethodImpl(Jit.Hot)]
    public WindowSide(Side side, int start, int length, Branch[]? ways, BaseModel model, PooledScratch scratch)
    {
        const int Fields = 7;
        Count = length + 2;
        int stride = Stride(Count);
        A = scratch.Filled(Fields * (long)stride, 0.5f) + 1;
        C = A + stride;
        G = C + stride;
        T = G + stride;
        Presence = T + stride;
        Known = Presence + stride;
        Frame = (int*)(Known + stride);
        var border = new Site(model.Frequencies, 1);

        for (int i = 0; i < Count; i++)
        {
            ref readonly var site = ref i == 0 || i == Count - 1 ? ref border : ref side[start + i - 1];
            float presence = site.Presence < LeastPresence ? LeastPresence : site.Presence;
            presence = presence > MostPresence ? MostPresence : presence;
            var bases = presence * (ways is null ? site.Bases * model.Rarities : ways[site.Phase].Evolve(site.Bases));
            int place = ways is null ? Count - 1 - i : i;
            A[place] = bases.X;
            C[place] = bases.Y;
            G[place] = bases.Z;
            T[place] = bases.W;
            Presence[place] = presence;
            Known[place] = model.IsKnown(site) ? 1 : 0;
            Frame[place] = Phase.Mask(site.Phase);
        }
    }

    /// <summary>
    /// Room for so many values, for a neighbour at each end, and for a vector that starts at the last.
    /// </summary>
    public static int Stride(int count) => count + Vector<float>.Count + 2;
}

/// <summary>
/// The weights of passing from each position of a side to later ones, and the gaps that wait on the other's.
/// </summary>
/// <remarks>
/// Whether the ancestor has its columns is a Markov chain in which neighbours agree as far as their presences p allow.
/// A skip passes columns that it lacks, and is no event. Short and long gaps are events, which pass lacking columns
/// for free. Each path has the same weight read from either end.
/// </remarks>
internal readonly unsafe struct Passages
{
    /// <summary>
    /// For going on to the next position at once, for starting a skip with it, for skipping it too, and for matching it
    /// after a skip.
    /// </summary>
    public readonly float* Stay;
    public readonly float* SkipOpen;
    public readonly float* SkipExtend;
    public readonly float* SkipClose;

    /// <summary>For having the position itself in a gap.</summary>
    public readonly float* ShortExtend;
    public readonly float* LongExtend;

    private Passages(int count, PooledScratch scratch)
    {
        const int Fields = 6;
        int stride = WindowSide.Stride(count);
        Stay = scratch.Filled(Fields * (long)stride, 0f);
        SkipOpen = Stay + stride;
        SkipExtend = SkipOpen + stride;
        SkipClose = SkipExtend + stride;
        ShortExtend = SkipClose + stride;
        LongExtend = ShortExtend + stride;
    }

    /// <param name="side">The sites.</param>
    /// <param name="step">Where the next position is stored: 1 or −1.</param>
    /// <param name="grid">The lengths of gaps, and where the arrays live.</param>
    [MethodImpl(Jit.Hot)]
    public static Passages Of<TRing>(in WindowSide side, int step, Grid grid)
        where TRing : struct, ISemiring
    {
        var passages = new Passages(side.Count, grid.Scratch);
        var one = Vector<float>.One;
        for (int i = 0; i < side.Count; i += Vector<float>.Count)
        {
            var own = Vector.Load(side.Presence + i);
            var next = Vector.Load(side.Presence + i + step);
            var either = BestPath.Either(own, next);
            TRing.FromOdds(one / either).Store(passages.Stay + i);
            TRing.FromOdds((either - next) / own).Store(passages.SkipOpen + i);
            TRing.FromOdds((one - either) / (one - own)).Store(passages.SkipExtend + i);
            TRing.FromOdds((either - own) / (next * (one - own))).Store(passages.SkipClose + i);
            TRing.FromOdds(one - (own * grid.Parameters.ShortClose)).Store(passages.ShortExtend + i);
            TRing.FromOdds(one - (own * grid.LongClose)).Store(passages.LongExtend + i);
        }
        return passages;
    }
}
