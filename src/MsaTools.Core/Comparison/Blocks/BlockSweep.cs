using MsaTools.Comparison.Seeds;

namespace MsaTools.Comparison.Blocks;

/// <summary>The best path between two anchors, where a stretch of any length can be passed at one price.</summary>
/// <remarks>
/// With Best the greatest of the five, and the two across as the two down:
///   Match(i, j)     = Best(i − 1, j − 1) + score(i, j)
///   ShortDown(i, j) = max(Best(i − 1, j) − open, ShortDown(i − 1, j) − extend)
///   LongDown(i, j)  = max(Best(i − 1, j) − long, LongDown(i − 1, j))
/// So unrelated stretches cost two long gaps, and stay apart. Beyond the other sequence's end a long gap is cheaper.
/// Time and memory are linear in the cells. See Huang and Chao (2003).
/// </remarks>
internal sealed class BlockSweep(LetterPair pair, MatchScores scores, Work work)
{
    /// <summary>What it costs for one sequence to go on after the other has ended.</summary>
    public const float Overhang = 2;

    private const int MostCells = 1 << 22;
    private const int SmallCells = 1 << 16;
    private const float Impossible = -1e30f;

    /// <summary>
    /// A cell's low bits say which state is best; above them, a bit for each gap says that it goes on.
    /// </summary>
    private const int StateBits = 3;

    private byte[] _trace = [];

    private enum State
    {
        Match,
        ShortDown,
        ShortAcross,
        LongDown,
        LongAcross,
    }

    /// <summary>Whether the cells between two anchors are swept in no time. Null is the sequences' start.</summary>
    public static bool IsSmall(Run? before, Run after) =>
        (long)(after.First - (before?.FirstEnd ?? 0)) * (after.Second - (before?.SecondEnd ?? 0)) < SmallCells;

    /// <summary>The matches between two anchors. Null stands for the sequences' start or end.</summary>
    public List<Run> Between(Run? before, Run? after)
    {
        int top = before?.FirstEnd ?? 0;
        int left = before?.SecondEnd ?? 0;
        int bottom = after?.First ?? pair.First.Length;
        int right = after?.Second ?? pair.Second.Length;
        if ((long)(bottom - top) * (right - left) <= MostCells)
        {
            return Sweep(new Box(top, left, bottom, right, before is null, after is null));
        }

        // No anchor lies in so large a box, so only the blocks of those at its corners may reach into it.
        int side = (int)Math.Sqrt(MostCells) / 2;
        int rows = Math.Min((bottom - top) / 2, side);
        int columns = Math.Min((right - left) / 2, side);
        return
        [
            .. before is null ? [] : Sweep(new Box(top, left, top + rows, left + columns, false, true)),
            .. after is null ? [] : Sweep(new Box(bottom - rows, right - columns, bottom, right, true, false)),
        ];
    }

    /// <summary>Opens a gap or goes on with it, and takes it as the cell's best state if it is.</summary>
    [MethodImpl(Jit.Inline)]
    private static float Gap(State state, float opened, float extended, ref float best, ref int from, ref int goesOn)
    {
        goesOn |= extended > opened ? GoesOn(state) : 0;
        float value = extended > opened ? extended : opened;
        from = value > best ? (int)state : from;
        best = value > best ? value : best;
        return value;
    }

    [MethodImpl(Jit.Inline)]
    private static int GoesOn(State state) => 1 << (StateBits + (int)state);

    [MethodImpl(Jit.Hot)]
    private List<Run> Sweep(Box box)
    {
        int rows = box.Bottom - box.Top;
        int columns = box.Right - box.Left;
        if (rows == 0 || columns == 0)
        {
            return [];
        }
        float LongGap(int line, int last) =>
            (line == 0 && box.IsStart) || (line == last && box.IsEnd) ? Overhang : MatchScores.LongGap;

        if (_trace.Length < (rows + 1) * (columns + 1))
        {
            _trace = GC.AllocateUninitializedArray<byte>((rows + 1) * (columns + 1));
        }
        var own = scores;
        var above = new (float Best, float ShortDown, float LongDown, float LongGap)[columns + 1];
        for (int j = 0; j <= columns; j++)
        {
            above[j] = (Impossible, Impossible, Impossible, LongGap(j, columns));
        }
        var second = pair.Second.AsSpan(box.Left, columns);
        for (int i = 0; i <= rows; i++)
        {
            work.ThrowIfStopped();
            var trace = _trace.AsSpan(i * (columns + 1), columns + 1);
            byte letter = i == 0 ? own.Unknown : pair.First[box.Top + i - 1];
            float longGap = LongGap(i, rows);
            float diagonal = i == 0 ? 0 : Impossible;
            float before = Impossible;
            float shortAcross = Impossible;
            float longAcross = Impossible;
            for (int j = 0; j <= columns; j++)
            {
                ref var up = ref above[j];
                float best = j == 0 ? diagonal : diagonal + own.Of(letter, second[j - 1]);
                int from = (int)State.Match;
                int goesOn = 0;
                float extended = up.ShortDown - MatchScores.GapExtend;
                up.ShortDown = Gap(State.ShortDown, up.Best - own.GapOpen, extended, ref best, ref from, ref goesOn);
                extended = shortAcross - MatchScores.GapExtend;
                shortAcross = Gap(State.ShortAcross, before - own.GapOpen, extended, ref best, ref from, ref goesOn);
                up.LongDown = Gap(State.LongDown, up.Best - up.LongGap, up.LongDown, ref best, ref from, ref goesOn);
                longAcross = Gap(State.LongAcross, before - longGap, longAcross, ref best, ref from, ref goesOn);
                trace[j] = (byte)(from | goesOn);
                diagonal = up.Best;
                before = up.Best = best;
            }
        }
        return Trace(box);
    }

    private List<Run> Trace(Box box)
    {
        int stride = box.Right - box.Left + 1;
        var backwards = new List<Run>();
        State? gap = null;
        for (int i = box.Bottom - box.Top, j = stride - 1; i > 0 && j > 0; )
        {
            int cell = _trace[(i * stride) + j];
            var state = gap ?? (State)(cell & ((1 << StateBits) - 1));
            gap = state != State.Match && (cell & GoesOn(state)) != 0 ? state : null;
            i -= state is State.Match or State.ShortDown or State.LongDown ? 1 : 0;
            j -= state is State.Match or State.ShortAcross or State.LongAcross ? 1 : 0;
            if (state == State.Match)
            {
                backwards.Add(new Run(box.Top + i, box.Left + j, 1));
            }
        }
        var matches = new List<Run>();
        backwards.Reverse();
        backwards.ForEach(matches.Extend);
        return matches;
    }

    private readonly record struct Box(int Top, int Left, int Bottom, int Right, bool IsStart, bool IsEnd);
}
