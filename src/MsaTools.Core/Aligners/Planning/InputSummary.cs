namespace MsaTools.Aligners.Planning;

/// <summary>All that the planner knows of the sequences. Their strands and origins are settled by then.</summary>
internal sealed record InputSummary
{
    public required Alphabet Alphabet { get; init; }

    /// <summary>Whether the fitted model decides the alignment, rather than a scheme.</summary>
    public bool IsFitted { get; init; } = true;

    public bool HasMatrix { get; init; }

    /// <summary>How many different symbols occur.</summary>
    public int Symbols { get; init; }

    /// <summary>All sequences, with copies and empty ones.</summary>
    public int Rows { get; init; }

    /// <summary>The distinct sequences that are no piece of another.</summary>
    public int Wholes { get; init; }

    public long WholeResidues { get; init; }

    public int Longest { get; init; }

    public int SecondLongest { get; init; }

    public int Pieces { get; init; }

    public long PieceResidues { get; init; }

    /// <summary>For nucleotides, the share of bases in which two rows of a first alignment typically agree.</summary>
    public double? Identity { get; init; }

    /// <summary>For nucleotides, the share of those rows' differences that are one base more or less.</summary>
    public double OneBaseIndels { get; init; }

    /// <summary>For nucleotides, how unevenly their mismatches fall; 1 is as by chance.</summary>
    public double RateHeterogeneity { get; init; }

    /// <param name="setting">The job.</param>
    /// <param name="distinct">The rows that differ.</param>
    /// <param name="wholes">Those of them that are no pieces.</param>
    public static InputSummary Of(JoinSetting setting, int[] distinct, int[] wholes)
    {
        var codes = setting.Set.Codes;
        int[] longest = [.. wholes.Select(row => codes[row].Length).OrderDescending().Take(2)];
        long wholeResidues = wholes.Sum(row => (long)codes[row].Length);
        return new InputSummary
        {
            Alphabet = setting.Alphabet,
            IsFitted = setting.IsFitted,
            HasMatrix = setting.Set.Scheme.Matrix is not null,
            Symbols = setting.Set.Costs.Size,
            Rows = setting.Count,
            Wholes = wholes.Length,
            WholeResidues = wholeResidues,
            Longest = longest[0],
            SecondLongest = longest.ElementAtOrDefault(1),
            Pieces = distinct.Length - wholes.Length,
            PieceResidues = distinct.Sum(row => (long)codes[row].Length) - wholeResidues,
        };
    }
}
