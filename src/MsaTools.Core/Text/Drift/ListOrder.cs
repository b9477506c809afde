namespace MsaTools.Text.Drift;

/// <summary>Finds the lines of a list that are out of its agreed order.</summary>
internal static class ListOrder
{
    /// <summary>
    /// Two lines in any order agree in about half of the files by chance, so it takes more than a majority.
    /// </summary>
    private const double Agreeing = 2.0 / 3;

    /// <param name="lines">The members of one section's lists, each with its statements among the peers.</param>
    /// <param name="reference">The file whose order is right; null for the order that most files have.</param>
    /// <returns>The lines that moved, and how many files have none that did.</returns>
    public static (List<(Setting Setting, Stated Stated)> Moved, int InOrder) Check(
        IEnumerable<(Setting Setting, Stated Stated)> lines,
        int? reference
    )
    {
        var files = lines
            .GroupBy(line => line.Stated.File)
            .Select(own => own.OrderBy(line => line.Stated.Node.Line).ToList())
            .ToList();
        var model = reference is null
            ? files
                .GroupBy(own =>
                    own.Aggregate(0UL, (hash, line) =>
                        KeyHash.Then(hash, (ulong)RuntimeHelpers.GetHashCode(line.Setting))
                    )
                )
                .MaxBy(same => same.Count())
                ?.First()
            : files.Find(own => own[0].Stated.File == reference);
        var ranks = (model ?? []).Select((line, rank) => (line.Setting, rank)).ToDictionary();
        var moved = new List<(Setting, Stated)>();
        int inOrder = 0;
        foreach (var own in files)
        {
            own.RemoveAll(line => !ranks.ContainsKey(line.Setting));
            bool[] stays = LongestRising(own.ConvertAll(line => ranks[line.Setting]));
            moved.AddRange(own.Where((_, place) => !stays[place]));
            inOrder += stays.Contains(false) ? 0 : 1;
        }
        return (reference is not null || inOrder >= Agreeing * files.Count ? moved : [], inOrder);
    }

    /// <summary>Marks a longest rising subsequence of distinct numbers, by patience sorting.</summary>
    private static bool[] LongestRising(List<int> numbers)
    {
        var tops = new List<int>();
        var lengths = new int[numbers.Count];
        for (int place = 0; place < numbers.Count; place++)
        {
            int pile = lengths[place] = ~tops.BinarySearch(numbers[place]);
            if (pile == tops.Count)
            {
                tops.Add(0);
            }
            tops[pile] = numbers[place];
        }
        var stays = new bool[numbers.Count];
        for (int place = numbers.Count - 1, wanted = tops.Count - 1; place >= 0; place--)
        {
            stays[place] = lengths[place] == wanted;
            wanted -= stays[place] ? 1 : 0;
        }
        return stays;
    }
}
