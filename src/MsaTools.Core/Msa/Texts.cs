using MsaTools.Text.Drift;
using MsaTools.Text.Matching;
using MsaTools.Text.Templates;

namespace MsaTools;

public static partial class Msa
{
    /// <summary>Each input's best candidates, as Find-SimilarText.</summary>
    /// <remarks>
    /// Several columns against one are compared as one text, as a first and a last name are with a full name.
    /// </remarks>
    public static IEnumerable<TextMatch> FindSimilar(
        IEnumerable<TextRecord> inputs,
        IEnumerable<TextRecord> candidates,
        MatchOptions? options = null,
        JobOptions? job = null
    )
    {
        options ??= new();
        Require(options.Top >= 1, "Top must be at least 1.");
        TextRecord[] own = [.. inputs];
        TextRecord[] others = [.. candidates];
        int columns = ColumnsOf([.. own, .. others]);
        return new FuzzyJoin(
            InColumns(own, columns),
            InColumns(others, columns),
            columns,
            options,
            WorkOf(job)
        ).Matches();
    }

    /// <summary>The texts that mean the same thing, as Group-SimilarText.</summary>
    public static IEnumerable<TextGroup> GroupSimilar(
        IEnumerable<TextRecord> inputs,
        MatchOptions? options = null,
        JobOptions? job = null
    )
    {
        TextRecord[] all = [.. inputs];
        int columns = ColumnsOf(all);
        return Grouping.Of(InColumns(all, columns), columns, options ?? new(), WorkOf(job));
    }

    /// <summary>The templates of a log, as Get-TextTemplate.</summary>
    public static IEnumerable<TextTemplate> GetTemplates(
        IEnumerable<string> lines,
        TemplateOptions? options = null,
        JobOptions? job = null
    )
    {
        var miner = StartTemplates(options, job);
        int number = 0;
        foreach (string line in lines)
        {
            job?.Cancellation.ThrowIfCancellationRequested();
            miner.Add(line, checked(++number));
        }
        return miner.Finish();
    }

    /// <summary>What sets some configuration files apart from their peers, as Get-TextDrift.</summary>
    public static IEnumerable<TextDrift> GetDrift(
        IEnumerable<NamedText> texts,
        DriftOptions? options = null,
        JobOptions? job = null
    ) => new DriftFinder(options ?? new(), WorkOf(job)).Find([.. texts]);

    /// <summary>For a pipeline, which hands over its lines one by one.</summary>
    internal static TemplateMiner StartTemplates(TemplateOptions? options, JobOptions? job) =>
        new(options ?? new(), WorkOf(job));

    private static int ColumnsOf(TextRecord[] records)
    {
        int[] counts = [.. records.Select(record => record.Columns).Distinct().Order()];
        Require(
            counts.Count(count => count > 1) <= 1,
            "The records differ in their number of columns. Give each a partner."
        );
        return counts.FirstOrDefault(1);
    }

    private static List<TextItem> InColumns(TextRecord[] records, int columns) =>
        [.. records.Select(record => record.Columns == columns ? record.Item : record.AsOneColumn)];
}

/// <summary>An object to match, and its text in one column or several.</summary>
public sealed class TextRecord
{
    /// <summary>A text that stands for itself.</summary>
    public TextRecord(string text)
        : this(new TextItem(text, text), 1) { }

    /// <param name="item">What results give back as the input or the candidate.</param>
    /// <param name="columns">Its texts. Each is compared with the same column of other records.</param>
    public TextRecord(object? item, IReadOnlyList<string> columns)
        : this(new TextItem(item, Joined(columns)), Math.Max(1, columns.Count)) { }

    internal TextRecord(TextItem item, int columns)
    {
        Item = item;
        Columns = columns;
    }

    internal TextItem Item { get; }

    internal int Columns { get; }

    internal TextItem AsOneColumn => Item with { Text = Item.Text.Replace(Lexicon.ColumnBreak, ' ') };

    public static implicit operator TextRecord(string text) => new(text);

    private static string Joined(IEnumerable<string> columns) =>
        string.Join(Lexicon.ColumnBreak, columns.Select(column => column.Replace(Lexicon.ColumnBreak, ' ')));
}
