namespace MsaTools;

/// <summary>What may be done to nucleotides before they are aligned.</summary>
public enum Reorientation
{
    /// <summary>Nothing, but a sequence on the other strand or at another origin is warned of.</summary>
    None,

    /// <summary>Sequences on the other strand are reverse-complemented, as by -AdjustDirection.</summary>
    Direction,

    /// <summary>Circular sequences are put on one strand and rotated to one origin, as by -Circular.</summary>
    Circular,
}
