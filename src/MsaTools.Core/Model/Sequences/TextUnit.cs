namespace MsaTools;

/// <summary>What one symbol of a text is.</summary>
public enum TextUnit
{
    Character,
    Word,
    Line,
}
