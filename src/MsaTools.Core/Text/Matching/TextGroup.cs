namespace MsaTools;

/// <summary>Objects whose texts name one thing.</summary>
public sealed record TextGroup
{
    private readonly IReadOnlyList<string> _texts;

    internal TextGroup(string name, IReadOnlyList<object?> group, IReadOnlyList<string> texts, double confidence)
    {
        Confidence = confidence;
        Name = name;
        Group = group;
        _texts = texts;
    }

    /// <summary>The center string: the text of least summed edit distance to the group's.</summary>
    public string Name { get; }

    public int Count => Group.Count;

    /// <summary>The objects, in input order.</summary>
    public IReadOnlyList<object?> Group { get; }

    /// <summary>The distinct texts, commonest first.</summary>
    public IReadOnlyList<string> Values => _texts;

    /// <summary>
    /// The chance that its least certain member belongs to it or, if its texts are all equal, that they stand alone.
    /// </summary>
    public double Confidence { get; }

    public bool Equals(TextGroup? other) =>
        other is not null && Name == other.Name && Count == other.Count && _texts.Equals(other._texts);

    public override int GetHashCode() => HashCode.Combine(Name, Count);

    public override string ToString() => $"{Name} ({Count.Text()}): {_texts}";
}
