namespace MsaTools;

/// <summary>Columns that hold part of the gap between an alignment's score and its bound.</summary>
public sealed record UnsettledRange
{
    internal UnsettledRange(int start, int end, double gap)
    {
        Start = start;
        End = end;
        Gap = gap;
    }

    /// <summary>The first column, from 1.</summary>
    public int Start { get; }

    /// <summary>The last column.</summary>
    public int End { get; }

    /// <summary>Aligning these columns again by themselves cannot improve the score by more than this.</summary>
    public double Gap { get; }

    public override string ToString() => $"{Start.Text()}-{End.Text()}";
}
