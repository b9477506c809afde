using System.Numerics;
using System.Runtime.Intrinsics;
using MsaTools.Comparison.Seeds;

namespace MsaTools.Comparison.Blocks;

/// <summary>Two sequences in the letters of one code, and what runs of matches between them are worth.</summary>
internal readonly record struct LetterPair(byte[] First, byte[] Second, LetterCode Code)
{
    /// <summary>An extension ends once it has fallen this many nats below its best.</summary>
    private const float Drop = 10;

    /// <summary>The best gap-free stretch around a seed: BLAST's high-scoring segment pair.</summary>
    public Run Extend(Run seed, in MatchScores scores) =>
        seed.Trim(
            -Reach(seed.First - 1, seed.Second - 1, -1, scores),
            -Reach(seed.FirstEnd, seed.SecondEnd, 1, scores)
        );

    [MethodImpl(Jit.Hot)]
    public float Nats(Run run, in MatchScores scores)
    {
        var (same, known) = Count(run);
        return (same * scores.Match) + ((known - same) * scores.Mismatch);
    }

    /// <summary>How many pairs of a run are the same, and how many have no unknown letter.</summary>
    [MethodImpl(Jit.Hot)]
    public (int Same, int Known) Count(Run run)
    {
        var first = First.AsSpan(run.First, run.Length);
        var second = Second.AsSpan(run.Second, run.Length);
        var unknown = Vector128.Create(Code.Unknown);
        int same = 0;
        int known = 0;
        int i = 0;
        for (; i + Vector128<byte>.Count <= first.Length; i += Vector128<byte>.Count)
        {
            var own = Vector128.Create<byte>(first[i..]);
            var other = Vector128.Create<byte>(second[i..]);
            var isKnown = ~(Vector128.Equals(own, unknown) | Vector128.Equals(other, unknown));
            known += BitOperations.PopCount(isKnown.ExtractMostSignificantBits());
            same += BitOperations.PopCount((isKnown & Vector128.Equals(own, other)).ExtractMostSignificantBits());
        }
        for (; i < first.Length; i++)
        {
            bool isKnown = first[i] != Code.Unknown & second[i] != Code.Unknown;
            known += isKnown ? 1 : 0;
            same += isKnown & first[i] == second[i] ? 1 : 0;
        }
        return (same, known);
    }

    public (int Same, int Known) Count(IEnumerable<Run> runs)
    {
        (int Same, int Known) total = default;
        foreach (var run in runs)
        {
            var (same, known) = Count(run);
            total = (total.Same + same, total.Known + known);
        }
        return total;
    }

    /// <summary>
    /// The share of a run's words on the first side that are new in it. A stretch that repeats itself matches
    /// others by chance far more often than its length suggests.
    /// </summary>
    public float Variety(Run run)
    {
        const int Sampled = 200;
        int length = Code.WordLength(0);
        var sample = First.AsSpan(run.First, Math.Min(run.Length, Sampled));
        return (float)new KmerReader(sample, length, Code).Distinct().Length / Math.Max(1, sample.Length - length + 1);
    }

    [MethodImpl(Jit.Hot)]
    private int Reach(int i, int j, int direction, in MatchScores scores)
    {
        int room = direction > 0 ? Math.Min(First.Length - i, Second.Length - j) : Math.Min(i, j) + 1;
        int reach = 0;
        float belowBest = 0;
        for (int step = 0; step < room && belowBest < Drop; step++)
        {
            belowBest -= scores.Of(First[i + (step * direction)], Second[j + (step * direction)]);
            if (belowBest < 0)
            {
                belowBest = 0;
                reach = step + 1;
            }
        }
        return reach;
    }
}
