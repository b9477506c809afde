namespace MsaTools;

/// <summary>What one symbol of a text is.</summary>
public enum TextUnit
{
    Character,
    Word,
    Line,

    /// <summary>A line of a log, which equals every line of its kind.</summary>
    Event,
}
