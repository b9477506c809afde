namespace MsaTools.Comparison.Pairwise;

/// <summary>
/// Records a traceback from cell (i, j) towards the origin. Cell (i, j) has used i symbols of the first sequence and j
/// of the second.
/// </summary>
internal sealed class PathBuilder(int i, int j)
{
    private readonly List<GapRun> _inFirst = [];
    private readonly List<GapRun> _inSecond = [];
    private readonly int _endI = i;

    public int I { get; private set; } = i;

    public int J { get; private set; } = j;

    [MethodImpl(Jit.Inline)]
    public void Diagonal(int steps = 1)
    {
        I = I - steps;
        J = J - steps;
    }

    /// <summary>Symbols of the first sequence against gaps.</summary>
    public void Up(int steps = 1)
    {
        _inSecond.Add(new GapRun(J, steps));
        I -= steps;
    }

    /// <summary>Symbols of the second sequence against gaps.</summary>
    public void Left(int steps = 1)
    {
        _inFirst.Add(new GapRun(I, steps));
        J -= steps;
    }

    /// <summary>The two rows, from the cell reached to the cell where the traceback began.</summary>
    public Layout ToLayout()
    {
        var first = Forward(_inFirst, I);
        return new Layout(_endI - I + first.Total, [first, Forward(_inSecond, J)]);
    }

    [MethodImpl(Jit.Hot)]
    private static Gaps Forward(List<GapRun> runs, int origin)
    {
        var gaps = new Gaps.Builder(runs.Count);
        for (int run = runs.Count - 1; run >= 0; run--)
        {
            gaps.Add(runs[run].Slot - origin, runs[run].Length);
        }
        return gaps.Build();
    }
}
