using MsaTools.Aligners.Certified.Exact;
using static MsaTools.AlignmentRoute;
using static MsaTools.AlignmentStrategy;

namespace MsaTools.Aligners.Planning;

/// <summary>The plans and limits of merging, and of the aligners that give a bound.</summary>
internal static partial class Planner
{
    /// <summary>With more rows, a search under the pairwise bound is slow even to give up.</summary>
    public const int MostRowsForPairsFirst = 6;

    /// <summary>Past both of these, a star's center is sampled unless the exact one is asked for.</summary>
    public const int MostRowsAlwaysCompared = 100;
    public const double MostCenterCycles = 1e11;

    /// <summary>Past so many cells in all pairs, a local alignment gets no bound.</summary>
    public const double MostLocalBoundCells = 1e10;

    /// <summary>
    /// Up to the first count the exact search needs no better start; up to the second, rounds are cheap.
    /// </summary>
    private const int MostRowsStartedByStar = 3;
    private const int MostRowsRefinedLonger = 9;

    /// <summary>Up to both of these, the tables of all triples fit, and bound distant rows best.</summary>
    private const int MostRowsSearchedWhole = 6;
    private const int LongestSearchedWhole = 1500;

    public static Plan ForMerge(JoinSetting setting, ProgressiveOptions options)
    {
        var parameters = FittedParameters.Careful(setting.Alphabet);
        string guide = setting.JoinsByModel ? "match probabilities" : "the scheme's score";
        return options.IsExact
                ? new Plan(ExactMerge, Accurate, parameters).Because($"Each join is exact, because that was asked for.")
            : setting.JoinsBySeeds
                ? new Plan(SeededMerge, Accurate, options.Tune(parameters)).Because(
                    $"Joins run between seeds, because the rows are {setting.Alphabet}."
                )
            : new Plan(ProfileMerge, Accurate, parameters).Because($"Profiles are joined by {guide}.");
    }

    public static Plan ForExact(int rows, int longest, ExactOptions options)
    {
        bool isSmall = rows <= MostRowsSearchedWhole && longest <= LongestSearchedWhole;
        bool divides = options.Algorithm == ExactAlgorithm.Auto && rows > 2 && (!isSmall || options.Margin is not null);
        bool isQuick = divides ? longest <= LongestSearchedWhole : rows <= Lattice.MostRows;
        var plan = new Plan(Exact, Fast, FittedParameters.Of(Alphabet.Text))
        {
            Divides = divides,
            StartsProgressive = rows > MostRowsStartedByStar && isQuick,
            ScoreRounds =
                divides ? 0
                : rows <= MostRowsRefinedLonger ? 4
                : 2,
        };
        string start = plan.StartsProgressive ? "the better of a star and a progressive alignment" : "a star";
        string search = divides ? "works on the stretches where pairs disagree" : "covers the whole sequences";
        return plan.Because($"The search {search}, as there are {rows:N0} sequences of up to {longest:N0} symbols.")
            .Because($"It starts from {start}.");
    }
}
