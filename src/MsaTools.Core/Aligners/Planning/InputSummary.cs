using MsaTools.Aligners.Heuristic.Classifying;
using MsaTools.Aligners.Heuristic.Codons;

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

    /// <summary>For nucleotides, how two rows of a sample typically differ.</summary>
    public PairSummary? Pairs { get; init; }

    /// <summary>For nucleotides, what codes in that sample; null if nothing does.</summary>
    public CodingSummary? Coding { get; init; }

    public static InputSummary Of(JoinSetting setting, Classification rows)
    {
        int[] lengths = Array.ConvertAll(rows.Rows, row => setting.Sequences[row].Length);
        return new InputSummary
        {
            Alphabet = setting.Alphabet,
            IsFitted = setting.IsFitted,
            HasMatrix = setting.Set.Scheme.Matrix is not null,
            Symbols = setting.Set.Costs.Size,
            Rows = setting.Count,
            Wholes = rows.Wholes,
            WholeResidues = lengths[..rows.Wholes].Sum(length => (long)length),
            Longest = lengths[rows.Wholes - 1],
            SecondLongest = lengths.ElementAtOrDefault(rows.Wholes - 2),
            Pieces = lengths.Length - rows.Wholes,
        };
    }
}
