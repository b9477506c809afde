using MsaTools.Text.Drift;
using MsaTools.Text.Drift.Reading;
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
            TextRecord.InColumns(own, columns),
            TextRecord.InColumns(others, columns),
            columns,
            options,
            WorkOf(job)
        ).Matches();
    }

    /// <summary>Candidates prepared for many searches, as New-TextIndex.</summary>
    public static TextIndex IndexTexts(IEnumerable<TextRecord> candidates, JobOptions? job = null)
    {
        TextRecord[] all = [.. candidates];
        return new TextIndex(all, ColumnsOf(all), WorkOf(job));
    }

    /// <summary>What <see cref="FindSimilar"/> gives for the index's candidates.</summary>
    public static IEnumerable<TextMatch> FindIndexed(
        IEnumerable<TextRecord> inputs,
        TextIndex index,
        MatchOptions? options = null,
        JobOptions? job = null
    )
    {
        ArgumentNullException.ThrowIfNull(index);
        options ??= new();
        Require(options.Top >= 1, "Top must be at least 1.");
        TextRecord[] own = [.. inputs];

        // An index holds its texts with their versions.
        return !options.IgnoreVersion && Array.TrueForAll(own, record => record.Columns == index.Columns)
            ? new FuzzyJoin(
                TextRecord.InColumns(own, index.Columns),
                index.Items,
                index.Columns,
                options,
                WorkOf(job),
                index
            ).Matches()
            : FindSimilar(own, index.Records, options, job);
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
        return Grouping.Of(TextRecord.InColumns(all, columns), columns, options ?? new(), WorkOf(job));
    }

    /// <summary>The templates of a log, as Get-TextTemplate.</summary>
    public static IEnumerable<TextTemplate> GetTemplates(
        IEnumerable<string> lines,
        TemplateOptions? options = null,
        JobOptions? job = null
    ) => Mined(lines, options, job).Finish();

    /// <summary>What is new in a log since the templates of an earlier one, as Get-TextTemplate -Baseline.</summary>
    /// <param name="lines">Of the later log.</param>
    /// <param name="baseline">From <see cref="GetTemplates"/>.</param>
    /// <param name="all">Whether the kinds that are merely known are wanted too.</param>
    /// <param name="options">Those that the baseline was read with.</param>
    /// <param name="job">How to run.</param>
    public static IEnumerable<TextTemplate> CompareTemplates(
        IEnumerable<string> lines,
        IEnumerable<TextTemplate> baseline,
        bool all = false,
        TemplateOptions? options = null,
        JobOptions? job = null
    )
    {
        TextTemplate[] known = [.. baseline];
        Require(known.Length > 0, "The baseline has no kinds, so every line would be new.");
        return Mined(lines, options, job).Finish(known, all);
    }

    /// <summary>What sets some configuration files apart from their peers, as Get-TextDrift.</summary>
    public static IEnumerable<TextDrift> GetDrift(
        IEnumerable<NamedText> texts,
        DriftOptions? options = null,
        JobOptions? job = null
    )
    {
        static DriftPiece PieceOf(NamedText text) => new(text.Name, text.Role) { Text = text.Text };
        var work = WorkOf(job);
        var drift = StartDrift(
            options ?? new(),
            File.ReadAllText,
            (error, _) => work.Warn(MsaWarning.ComparedByLines, error.Message),
            work
        );
        foreach (var text in texts)
        {
            drift.Add(PieceOf(text));
        }
        return options?.Reference is { } reference ? drift.CompareWith(PieceOf(reference)) : drift.Compare();
    }

    /// <summary>For a pipeline, which hands over its files and objects one by one.</summary>
    internal static DriftJob StartDrift(
        DriftOptions options,
        Func<string, string> read,
        Action<Exception, string?> refuse,
        Work work
    ) => new(options, read, refuse, work);

    /// <summary>The tree of a number, a time, bytes, XML or JSON; null for any other object.</summary>
    internal static ConfigNode? SettingOf(object value, Func<string, string> pooled) => ValueConfig.Read(value, pooled);

    /// <summary>For a pipeline, which hands over its lines one by one.</summary>
    internal static TemplateMiner StartTemplates(TemplateOptions? options, JobOptions? job) =>
        new(options ?? new(), WorkOf(job));

    private static TemplateMiner Mined(IEnumerable<string> lines, TemplateOptions? options, JobOptions? job)
    {
        var miner = StartTemplates(options, job);
        int number = 0;
        foreach (string line in lines)
        {
            job?.Cancellation.ThrowIfCancellationRequested();
            miner.Add(line, checked(++number));
        }
        return miner;
    }

    private static int ColumnsOf(TextRecord[] records)
    {
        int[] counts = [.. records.Select(record => record.Columns).Distinct().Order()];
        Require(
            counts.Count(count => count > 1) <= 1,
            "The records differ in their number of columns. Give each a partner."
        );
        return counts.FirstOrDefault(1);
    }
}
