using MsaTools.Text.Matching;

namespace MsaTools;

/// <summary>How the similarity of two texts is measured.</summary>
public enum TextMethod
{
    /// <summary>By words and their parts, the rare ones weighing more; in any order, case or spelling.</summary>
    Fuzzy,

    /// <summary>One minus the edit distance over the longer length.</summary>
    EditDistance,
}

/// <summary>What counts as a match, and how many are wanted.</summary>
public sealed record MatchOptions
{
    /// <summary>By default Fuzzy, unless <see cref="MaxDistance"/> is set.</summary>
    public TextMethod? Method { get; init; }

    /// <summary>
    /// By default 0.3 for matches, and 0.6 for groups by edit distance; 0 if <see cref="MaxDistance"/> is set.
    /// </summary>
    public double? MinSimilarity { get; init; }

    /// <summary>The most edits between two texts that match.</summary>
    public int? MaxDistance { get; init; }

    /// <summary>Less likely candidates are no match. Groups do not use it.</summary>
    public double MinConfidence { get; init; }

    /// <summary>How many matches to give for each input.</summary>
    public int Top { get; init; } = 1;

    /// <summary>Whether no candidate is given twice.</summary>
    public bool OneToOne { get; init; }

    /// <summary>Whether texts are compared without their versions and architectures.</summary>
    public bool IgnoreVersion { get; init; }

    internal string Compared(string text) => IgnoreVersion ? Versions.Without(text) : text;

    /// <summary>A limit on edits alone asks for edit distance, and for no other threshold.</summary>
    internal MatchRule Rule(double usualSimilarity) =>
        new(
            Method ?? (MaxDistance is null ? TextMethod.Fuzzy : TextMethod.EditDistance),
            MinSimilarity ?? (MaxDistance is null ? usualSimilarity : 0),
            MaxDistance
        );
}

/// <summary>An object and one of its best matches.</summary>
public sealed record TextMatch
{
    internal TextMatch(object? inputObject, string text)
    {
        InputObject = inputObject;
        Text = text;
    }

    public object? InputObject { get; }

    /// <summary>
    /// The candidate as it was given; null if none is similar enough, and then so are the properties that describe it.
    /// </summary>
    public object? Match { get; internal init; }

    public string Text { get; }

    public string? MatchText { get; internal init; }

    /// <summary>From 0 to 1.</summary>
    public double? Similarity { get; internal init; }

    /// <summary>1 for the best match.</summary>
    public int? Rank { get; internal init; }

    /// <summary>
    /// The estimated chance that the candidate is the same thing, given that the right one may be absent.
    /// </summary>
    public double? Confidence { get; internal init; }

    public bool Equals(TextMatch? other) =>
        other is not null
        && (Text, MatchText, Similarity, Rank) == (other.Text, other.MatchText, other.Similarity, other.Rank);

    public override int GetHashCode() => HashCode.Combine(Text, MatchText);

    public override string ToString() =>
        Similarity is { } similarity ? $"{Text} ~ {MatchText} ({similarity.Text()})" : $"{Text} (no match)";
}
