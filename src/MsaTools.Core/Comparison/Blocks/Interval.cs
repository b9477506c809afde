namespace MsaTools.Comparison.Blocks;

/// <summary>The indexes from one up to another.</summary>
internal readonly record struct Interval(int Start, int End)
{
    public int Length => End - Start;

    public bool Overlaps(Interval other) => Start < other.End && other.Start < End;

    public Interval Union(Interval other) => new(Math.Min(Start, other.Start), Math.Max(End, other.End));

    /// <summary>Wider by a margin on each side, within 0 and a length.</summary>
    public Interval Widened(int margin, int length) => new(Math.Max(0, Start - margin), Math.Min(length, End + margin));
}
