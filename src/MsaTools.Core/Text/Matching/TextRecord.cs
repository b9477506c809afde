using MsaTools.Text.Matching;

namespace MsaTools;

/// <summary>An object to match, and its text in one column or several.</summary>
public sealed class TextRecord
{
    internal const int MostColumns = Lexicon.MostColumns;

    /// <summary>A text that stands for itself.</summary>
    public TextRecord(string text)
        : this(text, text, 1) { }

    /// <param name="item">What results give back as the input or the candidate.</param>
    /// <param name="columns">Its texts. Each is compared with the same column of other records.</param>
    public TextRecord(object? item, IReadOnlyList<string> columns)
        : this(item, Joined(columns), Math.Max(1, columns.Count)) { }

    internal TextRecord(object? item, string text, int columns)
    {
        Item = new TextItem(item, text);
        Columns = columns;
    }

    internal TextItem Item { get; }

    internal object? Input => Item.Item;

    internal int Columns { get; }

    internal TextItem AsOneColumn => Item with { Text = Item.Text.Replace(Lexicon.ColumnBreak, ' ') };

    public static implicit operator TextRecord(string text) => new(text);

    internal static List<TextItem> InColumns(TextRecord[] records, int columns) =>
        [.. records.Select(record => record.Columns == columns ? record.Item : record.AsOneColumn)];

    internal static string Joined(IEnumerable<string> columns) =>
        string.Join(Lexicon.ColumnBreak, columns.Select(column => column.Replace(Lexicon.ColumnBreak, ' ')));
}
