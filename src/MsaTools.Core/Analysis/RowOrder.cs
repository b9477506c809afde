namespace MsaTools;

public enum RowOrder
{
    /// <summary>As given, or as asked for.</summary>
    Input,

    /// <summary>Relatives next to each other.</summary>
    Tree,

    /// <summary>Whatever the letter case, and with numbers by their value.</summary>
    Name,
}
