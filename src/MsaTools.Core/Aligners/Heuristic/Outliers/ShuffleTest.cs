using MsaTools.Aligners.Heuristic.Posteriors;
using MsaTools.Aligners.Heuristic.Profiles;
using MsaTools.Aligners.Planning;

namespace MsaTools.Aligners.Heuristic.Outliers;

/// <summary>
/// Clears distant relatives of being outliers: summed over all paths, they fit the other rows better than their own
/// shuffles do.
/// </summary>
/// <remarks>
/// This is far more sensitive than one path's score, and far slower, so it is asked only about suspects.
/// See Lipman and Pearson (1985).
/// </remarks>
internal static class ShuffleTest
{
    private const int Shuffles = 4;
    private const int MostRows = 40;

    /// <summary>A fraction of a second's work. Suspects left over have only the first opinion.</summary>
    private const long MostCells = 100_000_000;

    /// <summary>Chance exceeds the mean of the shuffles by this many nats about once in thirty times.</summary>
    private const double Margin = 4;

    /// <summary>The suspects that remain so.</summary>
    public static List<int> Uncleared(IReadOnlyList<AlignedRow> rows, List<int> suspects, Alphabet alphabet, Work work)
    {
        int[] all = [.. Numbers.Range(rows.Count).Where(row => rows[row].Sequence.Length > 0)];
        int[] family = [.. all.Except(suspects)];

        // Without a clear family, a row is compared with all the others.
        int[] panel = 2 * family.Length >= all.Length ? family : all;
        panel = [.. Numbers.Spaced(panel.Length, MostRows).Select(place => panel[place])];
        long longest = panel.Select(row => rows[row].Sequence.Length).DefaultIfEmpty().Max();
        long Cells(int row) => longest * rows[row].Sequence.Length;
        long room = MostCells / (Shuffles + 1);
        int[] heard =
        [
            .. suspects.OrderBy(Cells).TakeWhile(row => Cells(row) < PairHmm.MostCells / 8 && (room -= Cells(row)) > 0),
        ];
        if (heard.Length == 0)
        {
            return suspects;
        }
        Sequence[] sequences = [.. panel.Concat(heard).Select(row => rows[row].Sequence)];
        var setting = new JoinSetting(sequences, new ProgressiveOptions { Alphabet = alphabet });
        if (!sequences.All(sequence => sequence.Residues.All(setting.CanScore)))
        {
            return suspects;
        }
        var model = setting.Model(FittedParameters.Of(alphabet));
        var set = setting.Set;
        HmmSide PanelWithout(int suspect)
        {
            int[] seats = [.. Numbers.Range(panel.Length).Where(seat => panel[seat] != suspect)];
            var layout = new Layout(rows[0].Width, [.. seats.Select(seat => rows[panel[seat]].Gaps)]);
            ushort[][] codes = [.. seats.Select(seat => set.Codes[seat])];
            return new HmmSide(Profile.Balanced(codes, layout.WithoutEmptyColumns(), set.Costs.Size), model);
        }
        HmmSide? whole = null;
        using var hmm = new PairHmm(work);
        var cleared = heard.Where(
            (row, place) =>
                Fits(
                    set.Codes[panel.Length + place],
                    panel.Contains(row) ? PanelWithout(row) : whole ??= PanelWithout(row),
                    hmm
                )
        );
        return [.. suspects.Except(cleared)];
    }

    private static bool Fits(ushort[] suspect, HmmSide family, PairHmm hmm)
    {
        ushort[] codes = [.. suspect];
        double Nats() => hmm.Nats(new HmmSide(Profile.Of(codes, 1), family.Model), family);
        double own = Nats();
        double chance = 0;
        var random = new Random(0);
        for (int shuffle = 0; shuffle < Shuffles; shuffle++)
        {
            random.Shuffle(codes);
            chance += Nats() / Shuffles;
        }
        return own > chance + Margin;
    }
}
