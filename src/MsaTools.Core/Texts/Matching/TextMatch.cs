namespace MsaTools;

/// <summary>How the similarity of two texts is measured.</summary>
public enum TextMethod
{
    /// <summary>By words and their parts, the rare ones weighing more; in any order, case or spelling.</summary>
    Fuzzy,

    /// <summary>One minus the edit distance over the longer length.</summary>
    EditDistance,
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
    /// The candidate as it was given; null if none is similar enough, and then so are the other three.
    /// </summary>
    public object? Match { get; internal init; }

    public string Text { get; }

    public string? MatchText { get; internal init; }

    /// <summary>From 0 to 1.</summary>
    public double? Similarity { get; internal init; }

    /// <summary>1 for the best match.</summary>
    public int? Rank { get; internal init; }

    public bool Equals(TextMatch? other) =>
        other is not null
        && (Text, MatchText, Similarity, Rank) == (other.Text, other.MatchText, other.Similarity, other.Rank);

    public override int GetHashCode() => HashCode.Combine(Text, MatchText);

    public override string ToString() =>
        Similarity is { } similarity ? $"{Text} ~ {MatchText} ({similarity.Text()})" : $"{Text} (no match)";
}
