namespace MsaTools.Comparison.Seeds;

/// <summary>A gap-free stretch of matches, by where it starts on each side.</summary>
internal readonly record struct Run(int First, int Second, int Length)
{
    public int FirstEnd => First + Length;

    public int SecondEnd => Second + Length;

    public int Diagonal => Second - First;

    public Run Trim(int head, int tail) => new(First + head, Second + head, Length - head - tail);

    public Run Shift(int first, int second) => new(First + first, Second + second, Length);
}

/// <summary>Lists of runs that rise on both sides: the matches of one pairwise alignment.</summary>
internal static class Runs
{
    /// <summary>Adds a run, as part of the last one if it continues that.</summary>
    [MethodImpl(Jit.Inline)]
    public static void Extend(this List<Run> runs, Run run)
    {
        if (runs.Count > 0 && runs[^1] is var last && last.FirstEnd == run.First && last.SecondEnd == run.Second)
        {
            runs[^1] = last with { Length = last.Length + run.Length };
        }
        else if (run.Length > 0)
        {
            runs.Add(run);
        }
    }

    /// <summary>The same matches in other coordinates. A map rises; null leaves its side as it is.</summary>
    [MethodImpl(Jit.Hot)]
    public static List<Run> Map(this List<Run> runs, int[]? first, int[]? second)
    {
        if (first is null && second is null)
        {
            return runs;
        }
        var mapped = new List<Run>(runs.Count);
        foreach (var run in runs)
        {
            for (int done = 0; done < run.Length; )
            {
                int i = run.First + done;
                int j = run.Second + done;
                int length = Unbroken(second, j, Unbroken(first, i, run.Length - done));
                mapped.Extend(new Run(first?[i] ?? i, second?[j] ?? j, length));
                done += length;
            }
        }
        return mapped;
    }

    /// <summary>The two rows in which the runs, and nothing else, share columns.</summary>
    [MethodImpl(Jit.Hot)]
    public static Layout ToPath(this List<Run> runs, int firstLength, int secondLength)
    {
        var inFirst = new Gaps.Builder();
        var inSecond = new Gaps.Builder();
        Run last = default;
        for (int next = 0; next <= runs.Count; next++)
        {
            var run = next < runs.Count ? runs[next] : new Run(firstLength, secondLength, 0);
            int firstOnly = run.First - last.FirstEnd;
            int secondOnly = run.Second - last.SecondEnd;

            // Where both have a flank, the shorter one stays next to the matches.
            bool secondLeads = next == 0 ? secondOnly > firstOnly : next == runs.Count && secondOnly < firstOnly;
            secondLeads &= runs.Count > 0;
            inSecond.Add(secondLeads ? run.Second : last.SecondEnd, firstOnly);
            inFirst.Add(secondLeads ? last.FirstEnd : run.First, secondOnly);
            last = run;
        }
        var first = inFirst.Build();
        return new Layout(firstLength + first.Total, [first, inSecond.Build()]);
    }

    /// <summary>The gaps of a row whose residues, the second side, are all matched with columns, the first.</summary>
    public static Gaps ToRow(this List<Run> runs, int width)
    {
        var gaps = new Gaps.Builder();
        Run last = default;
        foreach (var run in runs)
        {
            gaps.Add(run.Second, run.First - last.FirstEnd);
            last = run;
        }
        return gaps.Add(last.SecondEnd, width - last.FirstEnd).Build();
    }

    /// <summary>
    /// The second row of a pair in stretches that are matched or not. For the others, First is their slot.
    /// </summary>
    public static IEnumerable<(Run Run, bool IsMatched)> Stretches(Layout pair)
    {
        var first = new RowCursor(pair.Rows[0].Runs, pair.Width - pair.Rows[0].Total);
        var second = new RowCursor(pair.Rows[1].Runs, pair.Width - pair.Rows[1].Total);
        for (int length; (length = Math.Min(first.Stretch, second.Stretch)) > 0; )
        {
            if (!second.InGap)
            {
                yield return (new Run(first.Item, second.Item, length), !first.InGap);
            }
            first.Skip(length);
            second.Skip(length);
        }
    }

    public static List<Run> Matches(Layout pair) =>
        [.. Stretches(pair).Where(own => own.IsMatched).Select(own => own.Run)];

    /// <summary>The matches of two rows of an alignment of some width.</summary>
    public static List<Run> Matches(int width, Gaps first, Gaps second) => Matches(new Layout(width, [first, second]));

    /// <summary>A row's gap-free stretches, with the columns as the first side.</summary>
    public static List<Run> Of(AlignedRow row) => Matches(row.Width, Gaps.None, row.Gaps);

    /// <summary>The matches of two rows, from the stretches of each.</summary>
    [MethodImpl(Jit.Hot)]
    public static List<Run> Shared(List<Run> first, List<Run> second)
    {
        var matches = new List<Run>();
        for (int i = 0, j = 0; i < first.Count && j < second.Count; )
        {
            int start = Math.Max(first[i].First, second[j].First);
            int end = Math.Min(first[i].FirstEnd, second[j].FirstEnd);
            if (start < end)
            {
                matches.Extend(new Run(start + first[i].Diagonal, start + second[j].Diagonal, end - start));
            }
            _ = first[i].FirstEnd == end ? i++ : j++;
        }
        return matches;
    }

    /// <summary>How many items from the start, up to a limit, the map keeps side by side.</summary>
    [MethodImpl(Jit.Inline)]
    private static int Unbroken(int[]? map, int start, int most)
    {
        if (map is null || map[start + most - 1] - map[start] == most - 1)
        {
            return most;
        }
        int length = 1;
        while (map[start + length] - map[start] == length)
        {
            length++;
        }
        return length;
    }
}
