using System.Buffers;
using System.Runtime.Intrinsics;
using MsaTools.Comparison.Seeds;

namespace MsaTools.Aligners.Heuristic.Joining.BetweenSeeds;

/// <summary>An ancestor made ready for joins. Its positions are the columns that are worth trying to match.</summary>
internal sealed class Side : IDisposable
{
    /// <summary>
    /// Improbable columns stay in as long as there are no more positions than the longest row times this.
    /// </summary>
    private const float Room = 1.2f;

    /// <summary>A column that just one of two equal branches has is still spelled out.</summary>
    private const float SpelledPresence = 0.45f;

    /// <summary>A base is spelled out if it alone is likelier than this.</summary>
    private const float SpelledBase = 0.495f;

    /// <summary>Pooled, as a job makes thousands of sides as long as its genomes.</summary>
    private readonly int[]? _columns;
    private readonly int[]? _positions;
    private SeedIndex? _index;

    [MethodImpl(Jit.Hot)]
    public Side(Ancestor ancestor, BaseModel model)
    {
        Ancestor = ancestor;
        if (ancestor.Sets is { } sets)
        {
            Length = sets.Length;
            Spelling = Letters.Of(sets);
            return;
        }
        float least = LeastKept(ancestor, model.Parameters.LeastPresence);
        var columns = _columns = ArrayPool<int>.Shared.Rent(ancestor.Width);
        var positions = _positions = ArrayPool<int>.Shared.Rent(ancestor.Width);
        var letters = GC.AllocateUninitializedArray<byte>(ancestor.Width);
        int length = 0;
        int spelled = 0;
        for (int column = 0; column < ancestor.Width; column++)
        {
            ref readonly var site = ref ancestor[column];
            if (site.Presence >= SpelledPresence)
            {
                positions[spelled] = length;
                letters[spelled++] = Likeliest(site);
            }
            if (site.Presence >= least)
            {
                columns[length++] = column;
            }
        }
        Length = length;
        Columns = length < ancestor.Width ? columns : null;
        Spelling = letters.AsMemory(0, spelled);
        PositionsOfLetters = spelled < length ? positions : null;
    }

    public Ancestor Ancestor { get; }

    public int Length { get; }

    /// <summary>The column of each position; null where they are the same.</summary>
    public int[]? Columns { get; }

    /// <summary>The likeliest sequence, in which seeds are looked for.</summary>
    public ReadOnlyMemory<byte> Spelling { get; }

    /// <summary>The position of each letter; null where they are the same.</summary>
    public int[]? PositionsOfLetters { get; }

    /// <summary>Two threads may both build it, to the same effect.</summary>
    public SeedIndex Index => _index ??= new SeedIndex(Spelling);

    public ref readonly Site this[int position]
    {
        [MethodImpl(Jit.Inline)]
        get => ref Ancestor[Columns is null ? position : Columns[position]];
    }

    /// <summary>
    /// Gives the arrays back to their pool. A side that is shared may be left to the collector instead.
    /// </summary>
    public void Dispose()
    {
        _index?.Dispose();
        if (_columns is not null && _positions is not null)
        {
            ArrayPool<int>.Shared.Return(_columns);
            ArrayPool<int>.Shared.Return(_positions);
        }
    }

    /// <summary>How many of some positions favour a base, counted up to a limit.</summary>
    [MethodImpl(Jit.Hot)]
    public int Known(int from, int to, int most)
    {
        int known = 0;
        for (int position = from; position < to && known < most; position++)
        {
            known += Likeliest(this[position]) == Letters.Unknown ? 0 : 1;
        }
        return known;
    }

    [MethodImpl(Jit.Inline)]
    private static byte Likeliest(in Site site) =>
        Letters.Of(
            (byte)
                Vector128
                    .GreaterThan(site.Bases.AsVector128(), Vector128.Create(SpelledBase))
                    .ExtractMostSignificantBits()
        );

    /// <summary>
    /// The presence below which columns are left out: halved until as many are in as there is room for.
    /// </summary>
    [MethodImpl(Jit.Hot)]
    private static float LeastKept(Ancestor ancestor, float leastPresence)
    {
        int room = (int)(Room * ancestor.Longest);
        if (ancestor.Width <= room)
        {
            return 0;
        }
        Span<int> byExponent = stackalloc int[128];
        byExponent.Clear();
        for (int column = 0; column < ancestor.Width; column++)
        {
            byExponent[BitConverter.SingleToInt32Bits(ancestor[column].Presence) >> QuickMath.FractionBits]++;
        }
        int exponent = byExponent.Length;
        for (int kept = 0; kept + byExponent[exponent - 1] <= room; kept += byExponent[exponent])
        {
            exponent--;
        }
        return Math.Min(leastPresence, BitConverter.Int32BitsToSingle(exponent << QuickMath.FractionBits));
    }
}
