using MsaTools.Comparison.Seeds;

namespace MsaTools.Comparison.Blocks;

/// <summary>The parts of a pair's alignment that chance does not explain.</summary>
/// <remarks>
/// This is Viterbi's algorithm with two states along the path. The related state earns the pair's log-odds, the other
/// nothing, and a change of state has a price.
/// </remarks>
internal static class RelatedBlocks
{
    private static readonly Comparer<Run> BySecond = Comparer<Run>.Create(static (a, b) => a.Second - b.Second);

    /// <summary>The parts of some matches that lie within an interval of the second side.</summary>
    [MethodImpl(Jit.Hot)]
    public static List<Run> Within(List<Run> matches, Interval second)
    {
        var inside = new List<Run>();
        int found = matches.BinarySearch(new Run(0, second.Start, 0), BySecond);
        for (
            int i = Math.Max(0, found < 0 ? ~found - 1 : found);
            i < matches.Count && matches[i].Second < second.End;
            i++
        )
        {
            var run = matches[i];
            run = run.Trim(Math.Max(0, second.Start - run.Second), Math.Max(0, run.SecondEnd - second.End));
            if (run.Length > 0)
            {
                inside.Add(run);
            }
        }
        return inside;
    }

    /// <summary>What some matches earn, less the gaps between them.</summary>
    public static float Nats(LetterPair pair, List<Run> matches, MatchScores scores) =>
        matches.Sum(run => pair.Nats(run, scores))
        - matches.Zip(matches.Skip(1), (before, after) => GapCost(before, after, scores)).Sum();

    /// <summary>The matches of each related block.</summary>
    [MethodImpl(Jit.Hot)]
    public static List<List<Run>> Of(LetterPair pair, List<Run> matches, MatchScores scores, float change)
    {
        if (matches.Count == 0)
        {
            return [];
        }

        // Only the lead of the related state matters. Once it reaches either limit, both best paths have one past.
        var blocks = new List<Interval>();
        int head = Math.Min(matches[0].First, matches[0].Second);
        float lead = Math.Max(-change, -scores.GapCost(head));
        bool isOpen = false;
        int start = head == 0 ? 0 : matches[0].Second;
        int end = 0;
        void Step(float nats, int next)
        {
            lead += nats;
            if (lead >= change)
            {
                lead = change;
                isOpen = true;
                end = next;
            }
            else if (lead <= -change)
            {
                if (isOpen)
                {
                    blocks.Add(new Interval(start, end));
                }
                lead = -change;
                isOpen = false;
                start = next;
            }
        }

        for (int index = 0; index < matches.Count; index++)
        {
            var run = matches[index];
            if (index > 0)
            {
                Step(-GapCost(matches[index - 1], run, scores), run.Second);
            }
            for (int step = 0; step < run.Length; step++)
            {
                if (lead == change)
                {
                    // Identical residues cannot raise it further.
                    var first = pair.First.AsSpan(run.First + step, run.Length - step - 1);
                    step += first.CommonPrefixLength(pair.Second.AsSpan(run.Second + step));
                    end = run.Second + step;
                }
                Step(scores.Of(pair.First[run.First + step], pair.Second[run.Second + step]), run.Second + step + 1);
            }
        }
        var last = matches[^1];
        lead -= scores.GapCost(Math.Min(pair.First.Length - last.FirstEnd, pair.Second.Length - last.SecondEnd));
        if (isOpen || lead > 0)
        {
            blocks.Add(new Interval(start, lead > 0 ? last.SecondEnd : end));
        }
        return [.. blocks.Select(block => Within(matches, block)).Where(block => block.Count > 0)];
    }

    private static float GapCost(Run before, Run after, in MatchScores scores) =>
        scores.GapCost(after.First - before.FirstEnd) + scores.GapCost(after.Second - before.SecondEnd);
}
