namespace MsaTools.Model.Sequences;

/// <summary>Guesses what a mistyped name was meant to be.</summary>
internal static class Spelling
{
    private const int LongestName = 200;

    /// <summary>A question that names the nearest candidate, with a blank in front; empty if none is near.</summary>
    public static string Suggestion(string typed, IEnumerable<string> candidates)
    {
        int mostSlips = typed.Length switch
        {
            < 3 or > LongestName => 0,
            < 6 => 1,
            _ => 2,
        };
        var nearest = candidates
            .Where(name => name.Length <= LongestName && Math.Abs(name.Length - typed.Length) <= mostSlips)
            .Select(name => (Name: name, Slips: Slips(typed.ToUpperInvariant(), name.ToUpperInvariant())))
            .Where(candidate => candidate.Slips <= mostSlips)
            .DefaultIfEmpty()
            .MinBy(candidate => candidate.Slips);
        return nearest.Name is null ? "" : $" Did you mean {Names.Quote(nearest.Name)}?";
    }

    /// <summary>Edit distance, in which swapping two neighbours is one edit.</summary>
    private static int Slips(string one, string other)
    {
        var least = new int[one.Length + 1, other.Length + 1];
        for (int i = 0; i <= one.Length; i++)
        {
            for (int j = 0; j <= other.Length; j++)
            {
                if (i == 0 || j == 0)
                {
                    least[i, j] = i + j;
                    continue;
                }
                int paired = least[i - 1, j - 1] + (one[i - 1] == other[j - 1] ? 0 : 1);
                least[i, j] = Math.Min(paired, 1 + Math.Min(least[i - 1, j], least[i, j - 1]));
                if (i > 1 && j > 1 && one[i - 1] == other[j - 2] && one[i - 2] == other[j - 1])
                {
                    least[i, j] = Math.Min(least[i, j], least[i - 2, j - 2] + 1);
                }
            }
        }
        return least[one.Length, other.Length];
    }
}
