using MsaTools.Aligners.Heuristic.Codons;
using MsaTools.Comparison.Seeds;

namespace MsaTools.Aligners.Heuristic.Joining.BetweenSeeds;

/// <summary>
/// Makes the gaps of a join whole codons, where its sides code. A sweep weighs matches, and not gaps.
/// </summary>
/// <param name="first">One side.</param>
/// <param name="second">The other.</param>
/// <param name="nats">The log-odds of matching a column of each.</param>
internal sealed class FrameKeeper(Ancestor first, Ancestor second, Func<int, int, float> nats)
{
    /// <summary>What two frameshifts that cancel must gain, and the longest stretch that is asked for it.</summary>
    private const float ShiftPairNats = 20;
    private const int LongestShifted = 30;

    public List<Run> Kept(List<Run> matches)
    {
        var kept = new List<Run>(matches.Count);
        for (int index = 0; index < matches.Count; index++)
        {
            int next = index;
            while (next < matches.Count && IsShifted(matches[next]))
            {
                next++;
            }
            if (
                kept.Count > 0
                && next > index
                && next < matches.Count
                && InFrame(kept[^1], matches[index..next], matches[next]) is var (before, after)
            )
            {
                kept[^1] = before;
                kept.Extend(after);
                index = next;
            }
            else
            {
                kept.Extend(kept.Count > 0 ? WithWholeCodons(kept, matches[index]) : matches[index]);
            }
        }
        return kept;
    }

    private bool IsShifted(Run run) => (Phase.Mask(first[run.First].Phase) & Phase.Mask(second[run.Second].Phase)) == 0;

    /// <summary>Two runs, grown over the shifted ones between them; null if those are too good for chance.</summary>
    private (Run Before, Run After)? InFrame(Run before, List<Run> shifted, Run after)
    {
        float Nats(Run run) => Enumerable.Range(0, run.Length).Sum(step => nats(run.First + step, run.Second + step));
        int room = Math.Min(after.First - before.FirstEnd, after.Second - before.SecondEnd);
        float Filled(int cut) => Nats(before.Trim(before.Length, -cut)) + Nats(after.Trim(cut - room, after.Length));
        if (room > LongestShifted || IsShifted(before))
        {
            return null;
        }
        int best = Enumerable.Range(0, room + 1).MaxBy(Filled);
        return shifted.Sum(Nats) - Filled(best) < ShiftPairNats
            ? (before.Trim(0, -best), after.Trim(best - room, 0))
            : null;
    }

    /// <summary>Where both sides have a gap, matches the rest of the codons that the runs around it cut.</summary>
    private Run WithWholeCodons(List<Run> kept, Run next)
    {
        var last = kept[^1];
        int room = Math.Min(next.First - last.FirstEnd, next.Second - last.SecondEnd);
        int tail = Math.Min(room, 2 - (Offset(last.FirstEnd - 1, last.SecondEnd - 1) ?? 2));
        kept[^1] = last.Trim(0, -tail);
        return next.Trim(-Math.Min(room - tail, Offset(next.First, next.Second) ?? 0), 0);
    }

    private int? Offset(int i, int j) =>
        Math.Max(first[i].Phase, second[j].Phase) is > Phase.None and var phase ? Phase.Offset(phase) : null;
}
