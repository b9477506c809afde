using MsaTools.Aligners.Heuristic.Joining;
using MsaTools.Aligners.Heuristic.Joining.ByProbability;
using MsaTools.Aligners.Planning;
using MsaTools.Comparison.Seeds;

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
    private const int Shuffles = 8;
    private const double ClearLead = 14;
    private const int MostRows = 40;

    /// <summary>A fraction of a second's work. Suspects left over have only the first opinion.</summary>
    private const long MostCells = 100_000_000;

    /// <summary>Chance exceeds the mean of the shuffles by this many nats about once in thirty times.</summary>
    private const double Margin = 4;

    /// <summary>
    /// That margin is asked where the members fit each other by so many nats a residue. The more distant they are, the
    /// fainter a relative may be, so the margin follows in proportion, up to a limit.
    /// </summary>
    private const double OrdinaryProtein = 0.55;
    private const double OrdinaryBases = 0.15;
    private const double MostMargins = 2.5;
    private const int AskedMembers = 5;

    /// <summary>Where no family stands out, the rows are taken as one if they fit by this much on average.</summary>
    private const double MeanMargin = 3.5;

    /// <summary>The suspects that remain so.</summary>
    public static List<int> Uncleared(IReadOnlyList<AlignedRow> rows, List<int> suspects, Alphabet alphabet, Work work)
    {
        int[] all = [.. Numbers.Range(rows.Count).Where(row => rows[row].Sequence.Length > 0)];
        int[] family = [.. all.Except(suspects)];

        // Without a clear family, a row is compared with all the others.
        bool hasFamily = 2 * family.Length >= all.Length;
        int[] panel = hasFamily ? family : all;
        panel = Numbers.Spaced(panel, MostRows);
        long longest = panel.Select(row => rows[row].Sequence.Length).DefaultIfEmpty().Max();
        long Cells(int row) => longest * rows[row].Sequence.Length;
        long room = MostCells / (Shuffles + 1);

        // A row that shares no column with the others means nothing where it stands, whatever it is like.
        bool Meets(int row) =>
            panel.Any(other =>
                other != row && Runs.Matches(rows[row].Width, rows[row].Gaps, rows[other].Gaps).Count > 0
            );
        int[] heard =
        [
            .. suspects
                .OrderBy(Cells)
                .Where(Meets)
                .TakeWhile(row => Cells(row) < Planner.MostProbabilityCells / 8 && (room -= Cells(row)) > 0),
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
        var model = setting.Model(FittedParameters.Careful(alphabet));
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
        double ExcessOf(int row, int place) =>
            Excess(set.Codes[place], panel.Contains(row) ? PanelWithout(row) : whole ??= PanelWithout(row), hmm);
        double[] excesses = [.. heard.Select((row, place) => ExcessOf(row, panel.Length + place))];
        if (!hasFamily && excesses.Concat(family.Select(_ => Margin)).Average() > MeanMargin)
        {
            return [.. suspects.Except(heard)];
        }
        double margin = Margin;
        if (
            hasFamily
            && panel.Length > 1
            && Array.Exists(excesses, excess => excess is > 0 and <= MostMargins * Margin)
        )
        {
            double[] members =
            [
                .. Numbers
                    .Spaced(panel.Length, AskedMembers)
                    .Select(seat => ExcessOf(panel[seat], seat) / set.Codes[seat].Length)
                    .Order(),
            ];
            double ordinary = alphabet.IsNucleotide() ? OrdinaryBases : OrdinaryProtein;

            // In a large family, a true member has had its chance to be cleared by a near relative.
            double least = family.Length > MostRows ? 1 : 0;
            margin *= Math.Clamp(members[members.Length / 2] / ordinary, least, MostMargins);
        }
        return [.. suspects.Except(heard.Where((_, place) => excesses[place] > margin))];
    }

    /// <summary>By how many nats a row fits a family better than its shuffles do.</summary>
    private static double Excess(ushort[] suspect, HmmSide family, PairHmm hmm)
    {
        ushort[] codes = [.. suspect];
        double Nats() => hmm.Nats(new HmmSide(Profile.Of(codes, 1), family.Model), family);
        double own = Nats();
        double chance = 0;
        var random = new Random(0);
        int shuffles = 0;

        // A clear lead needs no exact mean.
        while (shuffles < Shuffles && (shuffles == 0 || own - (chance / shuffles) < ClearLead))
        {
            random.Shuffle(codes);
            chance += Nats();
            shuffles++;
        }
        return own - (chance / shuffles);
    }
}
