using MsaTools.Aligners.Heuristic.Codons;
using MsaTools.Comparison.Seeds;

namespace MsaTools.Aligners.Heuristic.Joining.BetweenSeeds;

/// <summary>Moves the gaps of a join to where a reader expects them, wherever the bases hardly care.</summary>
/// <remarks>
/// In a repeat a gap goes as far left as it can, so that every row has it in one place. A few N that stand for a longer
/// stretch stay together, with their gap after them. A few bases at a free end stay attached to the rest.
/// See Tan, Abecasis and Kang (2015), on left alignment.
/// </remarks>
internal sealed class GapLeftAligner(Ancestor first, Ancestor second, float distance, BaseModel model)
{
    /// <summary>Assemblers write up to this many N for a stretch of unknown length.</summary>
    private const int LongestSpacer = 100;

    /// <summary>So few bases between a gap and a run of N, or an end, may well match there by chance.</summary>
    private const int LongestStub = 8;

    /// <summary>
    /// What a stub must gain, in nats, to stand apart. For an end, that comes on top of the gap's own cost.
    /// </summary>
    private const float StubEvidence = 6;

    /// <summary>
    /// What a gap must gain to stand inside a codon. One mismatch between near copies outweighs it, so that their
    /// deletions make no false variants.
    /// </summary>
    private const float SplitCodonNats = 3.5f;

    /// <summary>Matches whose odds differ by less are equally good.</summary>
    private const float Tie = 0.85f;

    /// <summary>Columns whose presences differ by less are equally likely to be missing.</summary>
    private const float PresenceTie = 0.1f;

    private readonly Branch _branch = model.Along(distance + model.Parameters.LeastDistance);

    public List<Run> Tidy(List<Run> matches, Ends ends)
    {
        var tidy = new List<Run>(matches.Count);
        foreach (
            var run in new FrameKeeper(first, second, (i, j) => QuickMath.Log(Odds(first[i], second[j]))).Kept(matches)
        )
        {
            var next = run;
            while (tidy.Count > 0 && new Gap(tidy[^1], next) is { IsOneSided: true } gap)
            {
                int steps = ToSpacer(gap) ?? BetweenCodons(gap, -Leftwards(gap));
                tidy[^1] = gap.Before.Trim(0, -steps);
                next = gap.After.Trim(steps, 0);
                if (tidy[^1].Length > 0)
                {
                    break;
                }

                // The gap has met the one before it, and the two go on together.
                tidy.RemoveAt(tidy.Count - 1);
            }
            tidy.Extend(next);
        }
        if (ends.FreeStart && tidy.Count > 1 && IsLooseEnd(new Gap(tidy[0], tidy[1]), -tidy[0].Length))
        {
            tidy[1] = tidy[1].Trim(-tidy[0].Length, 0);
            tidy.RemoveAt(0);
        }
        if (ends.FreeEnd && tidy.Count > 1 && IsLooseEnd(new Gap(tidy[^2], tidy[^1]), tidy[^1].Length))
        {
            tidy[^2] = tidy[^2].Trim(0, -tidy[^1].Length);
            tidy.RemoveAt(tidy.Count - 1);
        }
        return tidy;
    }

    private static int? Offset(in Site site) => site.Phase == Phase.None ? null : Phase.Offset(site.Phase);

    /// <summary>
    /// The steps, near some given ones, that put a gap of whole codons between two codons, if that costs little.
    /// </summary>
    private int BetweenCodons(Gap gap, int steps)
    {
        var longer = gap.PassesFirst ? first : second;
        if (
            Offset(longer[gap.Start + steps]) is not { } offset
            || offset == 0
            || Offset(longer[gap.End + steps]) != offset
        )
        {
            return steps;
        }
        float Cost(int own) =>
            own < -gap.Before.Length || own > gap.After.Length ? float.MaxValue : Loss(gap, own) - Loss(gap, steps);
        int left = steps - offset;
        int best = Cost(left + 3) < Cost(left) ? left + 3 : left;
        return Cost(best) < SplitCodonNats ? best : steps;
    }

    /// <summary>How many matches a gap can pass to its left at no loss.</summary>
    [MethodImpl(Jit.Hot)]
    private int Leftwards(Gap gap)
    {
        var (longer, shorter) = gap.PassesFirst ? (first, second) : (second, first);
        int steps = 0;
        for (; steps < gap.Before.Length; steps++)
        {
            ref readonly var moving = ref shorter[gap.Slot - steps - 1];
            ref readonly var old = ref longer[gap.Start - steps - 1];
            ref readonly var @new = ref longer[gap.End - steps - 1];
            bool isRepeat = model.IsKnown(moving) && model.IsKnown(@new) && Odds(moving, @new) > 1;
            if (!isRepeat || Odds(moving, @new) < Tie * Odds(moving, old) || old.Presence > @new.Presence + PresenceTie)
            {
                break;
            }
        }
        return steps;
    }

    /// <summary>The steps that take a new gap to the end of a spacer beside it, or null if there is none.</summary>
    private int? ToSpacer(Gap gap)
    {
        var shorter = gap.PassesFirst ? second : first;
        int least = gap.Slot - gap.Before.Length + 1;
        int most = gap.Slot + gap.After.Length - 1;
        bool IsUnknown(int column) => !model.IsKnown(shorter[column]);
        int start = Math.Max(least, gap.Slot - LongestStub - 1);
        while (start < Math.Min(most, gap.Slot + LongestStub) && !(IsUnknown(start) && IsUnknown(start + 1)))
        {
            start++;
        }
        if (start >= most || !IsUnknown(start))
        {
            return null;
        }
        int end = start;
        while (end < most && end - start <= LongestSpacer && IsUnknown(end))
        {
            end++;
        }
        while (start > least && end - start <= LongestSpacer && IsUnknown(start - 1))
        {
            start--;
        }
        bool isSpacer = end - start <= LongestSpacer && Deleted(gap) > (end - start) / 4f;
        return isSpacer && Loss(gap, end - gap.Slot) < StubEvidence ? end - gap.Slot : null;
    }

    /// <summary>Whether a gap had better be slid out through an end, so many steps away.</summary>
    private bool IsLooseEnd(Gap gap, int steps)
    {
        if (!gap.IsOneSided || Math.Abs(steps) > LongestStub || Deleted(gap) < 1 - PresenceTie)
        {
            return false;
        }
        float opening = -QuickMath.Log(model.Parameters.ShortOpen * (distance + model.Parameters.LeastDistance));
        var outermost = steps < 0 ? gap.Before : gap.After;
        bool endTogether =
            steps < 0
                ? outermost is { First: 0, Second: 0 }
                : outermost.FirstEnd == first.Width && outermost.SecondEnd == second.Width;
        return !endTogether && Loss(gap, steps) < opening + StubEvidence;
    }

    /// <summary>How many of a gap's columns their side is expected to have.</summary>
    private float Deleted(Gap gap) => (gap.PassesFirst ? first : second).Expected(gap.Start, gap.End);

    /// <summary>The nats that the matches lose as a gap slides, to the right for positive steps.</summary>
    private float Loss(Gap gap, int steps)
    {
        var (longer, shorter) = gap.PassesFirst ? (first, second) : (second, first);
        float loss = 0;
        for (int step = Math.Min(0, steps); step < Math.Max(0, steps); step++)
        {
            ref readonly var moving = ref shorter[gap.Slot + step];
            float gain = QuickMath.Log(Odds(moving, longer[gap.Start + step]) / Odds(moving, longer[gap.End + step]));
            loss -= steps > 0 ? gain : -gain;
        }
        return loss;
    }

    [MethodImpl(Jit.Inline)]
    private float Odds(in Site one, in Site other) =>
        BaseModel.Sum(_branch.Evolve(one.Bases) * other.Bases * model.Rarities);

    /// <summary>
    /// What lies between two runs: the longer side's columns from Start to End, at the shorter side's Slot.
    /// </summary>
    private readonly record struct Gap(Run Before, Run After)
    {
        public bool PassesFirst => After.First > Before.FirstEnd;

        public bool IsOneSided => PassesFirst != After.Second > Before.SecondEnd;

        public int Start => PassesFirst ? Before.FirstEnd : Before.SecondEnd;

        public int End => PassesFirst ? After.First : After.Second;

        public int Slot => PassesFirst ? After.Second : After.First;
    }
}
