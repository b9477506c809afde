using MsaTools.Comparison.Seeds;

namespace MsaTools.Aligners.Heuristic.Joining.BetweenSeeds;

/// <summary>The best path through a grid. Among equals it is the one whose gaps come earliest.</summary>
internal static unsafe class Traceback
{
    /// <returns>The matches, in the sides' own positions, and the path's log-odds in nats.</returns>
    [MethodImpl(Jit.Hot)]
    public static (List<Run> Matches, float Nats) Best(Grid grid, float* bonus, Work work)
    {
        var sweep = new BandedPairHmm<BestPath>(grid, 1, bonus, work);
        float best = float.NegativeInfinity;
        int i = 0;
        int j = 0;
        foreach (var end in grid.Ends())
        {
            float total = sweep.Match[grid.Cell(end.I, end.J)] + BandedPairHmm<BestPath>.Value(end.Odds);
            if (total >= best)
            {
                best = total;
                i = end.I;
                j = end.J;
            }
        }
        var matches = new List<Run>();
        while (i > 0 && j > 0 && best > BestPath.Nothing / 2)
        {
            i--;
            j--;
            j -= Passed(sweep, grid, i, j, isAcross: true);
            i -= Passed(sweep, grid, i, j, isAcross: false);
            if (i > 0 && j > 0)
            {
                bool continues = matches.Count > 0 && matches[^1].First == i + 1 && matches[^1].Second == j + 1;
                if (continues)
                {
                    matches[^1] = matches[^1].Trim(-1, 0);
                }
                else
                {
                    matches.Add(new Run(i, j, 1));
                }
            }
        }
        matches.Reverse();
        var window = grid.Window;
        return (matches.ConvertAll(run => run.Shift(window.Top - 1, window.Left - 1)), best / BestPath.PointsPerNat);
    }

    /// <summary>
    /// How many columns the best path passed on its way to a cell's exit, or how many rows to its turn.
    /// </summary>
    [MethodImpl(Jit.Hot)]
    private static int Passed(BandedPairHmm<BestPath> sweep, Grid grid, int i, int j, bool isAcross)
    {
        var side = isAcross ? sweep.Columns : sweep.Rows;
        float* sources = isAcross ? sweep.Turn : sweep.Match;
        float reached = (isAcross ? sweep.Exit : sweep.Turn)[grid.Cell(i, j)];
        int position = isAcross ? grid.FarColumn - j : i;
        float best = sources[grid.Cell(i, j)] + side.Stay[position];
        int bestCount = 0;
        float skip = side.SkipClose[position];
        float inShort = sweep.ShortOpen;
        float inLong = sweep.LongOpen;
        for (int count = 1; best < reached; count++)
        {
            inShort += side.ShortExtend[position];
            inLong += side.LongExtend[position];
            position += isAcross ? 1 : -1;
            i -= isAcross ? 0 : 1;
            j -= isAcross ? 1 : 0;
            if (i < 0 || j < 0 || !grid.Has(i, j))
            {
                break;
            }
            float total =
                sources[grid.Cell(i, j)] + Math.Max(skip + side.SkipOpen[position], Math.Max(inShort, inLong));
            if (total > best)
            {
                best = total;
                bestCount = count;
            }
            skip += side.SkipExtend[position];
        }
        return bestCount;
    }
}
