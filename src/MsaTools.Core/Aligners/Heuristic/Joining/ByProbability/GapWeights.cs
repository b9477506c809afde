namespace MsaTools.Aligners.Heuristic.Joining.ByProbability;

/// <summary>The weights of passing one position in a gap or a flank, for a sweep in one direction.</summary>
internal struct GapWeights<T>
{
    public const int Fields = 9;

    /// <summary>For opening a gap just after the position.</summary>
    public T ShortOpen;
    public T LongOpen;

    public T ShortExtend;
    public T LongExtend;

    /// <summary>For ending a gap with the position.</summary>
    public T ShortClose;
    public T LongClose;

    /// <summary>For a short insertion in the other side, just after the position.</summary>
    public T Opposite;

    /// <summary>For leaving unaligned all that comes before the position, and all that comes after.</summary>
    public T Before;
    public T After;
}
