using MsaTools.Comparison.Blocks;
using MsaTools.Comparison.Seeds;

namespace MsaTools.Analysis.Auditing;

/// <summary>Compares two alignments of the same rows by how much of each pair's likeness they show.</summary>
internal static class PairLogOdds
{
    private const int MostRows = 20;
    private const float ChangeNats = 6;

    /// <summary>A pair that earns less than this is too faint for its share to mean much.</summary>
    private const float FaintNats = 20;

    /// <summary>The mean share that a sample of pairs gains. Distant pairs count as much as near ones.</summary>
    public static double Gain(Alignment before, Alignment after, LetterCode code, Work work)
    {
        // The sample does not depend on the order of the rows.
        int[] rows = [.. Numbers.Range(before.Count).OrderBy(row => before.Rows[row].Residues, StringComparer.Ordinal)];
        rows = Numbers.Spaced(rows, MostRows);
        byte[][] letters = Array.ConvertAll(rows, row => code.Spell(before.Rows[row].Sequence));
        MatchScores[] models = [MatchScores.Distant(code), new(code, MatchScores.NearIdentity)];
        var pairs = Numbers.Pairs(rows.Length).ToArray();
        return work.Map(pairs.Length, null, index =>
            {
                var (first, second) = pairs[index];
                var pair = new LetterPair(letters[first], letters[second], code);
                float Nats(Alignment own)
                {
                    var matches = Runs.Matches(own.Length, own.Rows[rows[first]].Gaps, own.Rows[rows[second]].Gaps);
                    return models.Max(scores => Earned(pair, matches, scores));
                }
                float was = Nats(before);
                float now = Nats(after);
                return (double)(now - was) / Math.Max(FaintNats, Math.Max(was, now));
            })
            .Average();
    }

    private static float Earned(LetterPair pair, List<Run> matches, MatchScores scores) =>
        RelatedBlocks
            .Of(pair, matches, scores, ChangeNats)
            .Sum(block => Math.Max(0, RelatedBlocks.Nats(pair, block, scores) - (2 * ChangeNats)));
}
