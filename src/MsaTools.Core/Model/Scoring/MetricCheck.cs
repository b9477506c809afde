namespace MsaTools.Model.Scoring;

/// <summary>Tests the conditions under which the approximation theorems hold.</summary>
internal static class MetricCheck
{
    /// <summary>Null for a metric; otherwise the first condition that fails.</summary>
    public static string? Violation(ScoringScheme scheme)
    {
        if (scheme.Objective == Objective.Maximize)
        {
            return "It is a similarity, not a cost.";
        }

        // Three letters stand for any alphabet under match and mismatch values.
        int[] letters = scheme.Table?.Letters ?? ['A', 'B', 'C'];
        int gap = letters.Length;
        double Cost(int a, int b) =>
            a == gap || b == gap
                ? (a == b ? 0 : scheme.GapExtend)
                : scheme.Table?[a, b] ?? (a == b ? scheme.Match : scheme.Mismatch)!.Value;
        string Label(int a) => a == gap ? "gap" : Names.Printable(Symbols.Text(letters[a]));
        string Show(int a, int b) => $"d({Label(a)}, {Label(b)}) = {Cost(a, b).Text()}";
        for (int a = 0; a < gap; a++)
        {
            if (Cost(a, a) != 0)
            {
                return $"{Show(a, a)}, not 0.";
            }
        }
        foreach (var (a, c) in Numbers.Pairs(gap + 1))
        {
            if (Cost(a, c) != Cost(c, a))
            {
                return $"{Show(a, c)}, but {Show(c, a)}.";
            }
            if (Cost(a, c) < 0)
            {
                return $"{Show(a, c)} is negative.";
            }
            for (int b = 0; b <= gap; b++)
            {
                if (scheme.Units(Cost(a, c)) > (long)scheme.Units(Cost(a, b)) + scheme.Units(Cost(b, c)))
                {
                    return $"{Show(a, c)} is more than {Show(a, b)} plus {Show(b, c)}.";
                }
            }
        }
        return scheme.GapOpen > 0 || scheme.HasOwnEndGaps
            ? "A gap's cost depends on its place in the row, so the gap is not just another symbol."
            : null;
    }
}
