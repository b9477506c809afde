namespace MsaTools.Comparison.Seeds;

/// <summary>Cuts the detours of a chain through a long tandem repeat of near copies.</summary>
/// <remarks>
/// The only rare words of such a repeat lie around its mutations, and two rows have like mutations in unlike places. A
/// chain of those words loses hundreds of matches to its gaps. The straight way follows the diagonal before the detour,
/// has one gap, and follows the diagonal after it.
/// </remarks>
internal static class StraightWays
{
    /// <summary>Points, in about the ratio of the nats between rows of 99% identity.</summary>
    private const int Match = 1;
    private const int Mismatch = -3;
    private const int Gap = -8;

    /// <summary>A diagonal is left once it has fallen so far below its best.</summary>
    private const int Drop = 20;

    /// <summary>A detour starts with a hop over so many diagonals, and has at most so many hops.</summary>
    private const int LeastHop = 8;
    private const int MostHops = 24;

    /// <summary>The two diagonals may fall short of each other by so many bases.</summary>
    private const int Slack = 30;

    [MethodImpl(Jit.Hot)]
    public static List<Run> Taken(List<Run> chain, ReadOnlySpan<byte> first, ReadOnlySpan<byte> second)
    {
        var straight = new List<Run>(chain.Count);
        var backwards = new int?[chain.Count];
        for (int from = 0; from < chain.Count; from++)
        {
            var seed = chain[from];
            straight.Extend(seed);
            if (from + 2 >= chain.Count || Math.Abs(chain[from + 1].Diagonal - seed.Diagonal) < LeastHop)
            {
                continue;
            }

            // The last seed after a detour whose diagonal, followed backwards, meets this one's.
            int reach = Reach(first, second, seed.FirstEnd, seed.SecondEnd, 1) + Slack;
            int to = from;
            for (int next = from + 1, hops = 0, count = 0; next < chain.Count && count < MostHops; next++)
            {
                var later = chain[next];
                int hop = Math.Abs(later.Diagonal - chain[next - 1].Diagonal);
                (hops, count) = (hops + hop, count + Math.Sign(hop));
                if (hop > 0 && hops > Math.Abs(later.Diagonal - seed.Diagonal))
                {
                    backwards[next] ??= Reach(first, second, later.First - 1, later.Second - 1, -1);
                    to = Between(seed, later) <= reach + backwards[next] ? next : to;
                }
            }
            if (to == from)
            {
                continue;
            }
            int detour = 0;
            for (int next = from + 1; next <= to; next++)
            {
                detour +=
                    Way(chain[next - 1], chain[next], first, second).Points
                    + (next < to ? Match * chain[next].Length : 0);
            }
            var (points, cut) = Way(seed, chain[to], first, second);
            if (points > detour)
            {
                straight.Extend(new Run(seed.FirstEnd, seed.SecondEnd, cut));
                chain[to] = chain[to].Trim(cut - Between(seed, chain[to]), 0);
                from = to - 1;
            }
        }
        return straight;
    }

    private static int Between(Run before, Run after) =>
        Math.Min(after.First - before.FirstEnd, after.Second - before.SecondEnd);

    [MethodImpl(Jit.Inline)]
    private static int Points(byte one, byte other) =>
        one == Letters.Unknown || other == Letters.Unknown ? 0
        : one == other ? Match
        : Mismatch;

    [MethodImpl(Jit.Hot)]
    private static int Reach(ReadOnlySpan<byte> first, ReadOnlySpan<byte> second, int i, int j, int direction)
    {
        int room = direction > 0 ? Math.Min(first.Length - i, second.Length - j) : Math.Min(i, j) + 1;
        int reach = 0;
        for (int step = 0, belowBest = 0; step < room && belowBest < Drop; step++)
        {
            belowBest -= Points(first[i + (step * direction)], second[j + (step * direction)]);
            (reach, belowBest) = belowBest < 0 ? (step + 1, 0) : (reach, belowBest);
        }
        return reach;
    }

    /// <summary>The best way between two seeds with at most one gap, and the matches before that gap.</summary>
    [MethodImpl(Jit.Hot)]
    private static (int Points, int Cut) Way(Run before, Run after, ReadOnlySpan<byte> first, ReadOnlySpan<byte> second)
    {
        int length = Between(before, after);
        var (late, lead, bestLead, cut) = (0, 0, 0, 0);
        for (int i = 0; i < length; i++)
        {
            int points = Points(first[after.First - length + i], second[after.Second - length + i]);
            late += points;
            lead += Points(first[before.FirstEnd + i], second[before.SecondEnd + i]) - points;
            (bestLead, cut) = lead > bestLead ? (lead, i + 1) : (bestLead, cut);
        }
        return (late + bestLead + (before.Diagonal == after.Diagonal ? 0 : Gap), cut);
    }
}
