namespace MsaTools;

/// <summary>The columns that one gene takes in a joined alignment.</summary>
public sealed record AlignmentPartition
{
    internal AlignmentPartition(string name, int start, int end)
    {
        Name = name;
        Start = start;
        End = end;
    }

    public string Name { get; }

    /// <summary>The first column, from 1.</summary>
    public int Start { get; }

    /// <summary>The last column.</summary>
    public int End { get; }

    public override string ToString() => $"{Name} = {Start.Text()}-{End.Text()}";

    /// <summary>What is left of some partitions once only the given columns, rising and from 0, are kept.</summary>
    internal static List<AlignmentPartition>? Among(IReadOnlyList<AlignmentPartition>? partitions, List<int> columns)
    {
        int KeptBefore(int column)
        {
            int found = columns.BinarySearch(column);
            return found >= 0 ? found : ~found;
        }
        return partitions
            ?.Select(part => new AlignmentPartition(part.Name, KeptBefore(part.Start - 1) + 1, KeptBefore(part.End)))
            .Where(part => part.Start <= part.End)
            .ToList();
    }
}
