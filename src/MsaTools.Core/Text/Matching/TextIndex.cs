using MsaTools.Text.Matching;

namespace MsaTools;

/// <summary>Candidates that are prepared once, for many searches. Threads may share it.</summary>
public sealed class TextIndex
{
    internal TextIndex(TextRecord[] records, int columns, Work work)
    {
        Records = records;
        Columns = columns;
        Items = TextRecord.InColumns(records, columns);
        Distinct = new DistinctTexts([.. Items.Select(item => item.Text)]);
        Scan = new EditScan(Distinct.Texts, work);
    }

    /// <summary>The number of candidates.</summary>
    public int Count => Records.Length;

    /// <summary>How many columns each has.</summary>
    public int Columns { get; }

    internal TextRecord[] Records { get; }

    internal List<TextItem> Items { get; }

    internal DistinctTexts Distinct { get; }

    internal EditScan Scan { get; }

    public override string ToString() => $"An index of {Count.Text()} candidates";
}
