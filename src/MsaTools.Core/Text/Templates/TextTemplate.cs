using System.Text.RegularExpressions;

namespace MsaTools;

/// <summary>How to read a log, where the evidence of its lines is not enough.</summary>
public sealed record TemplateOptions
{
    /// <summary>The words and numbers that these touch are never values.</summary>
    public IReadOnlyList<Regex> Keep { get; init; } = [];

    /// <summary>The words that these touch are always values.</summary>
    public IReadOnlyList<Regex> Mask { get; init; } = [];

    /// <summary>Whether a line without a header, as in a stack trace, belongs to the line above it.</summary>
    public bool Multiline { get; init; }
}

/// <summary>How a kind of line stands to a baseline.</summary>
public enum TemplateStatus
{
    /// <summary>The baseline has no line of this kind.</summary>
    New,

    /// <summary>It is at least three times as common as in the baseline, and more so than chance explains.</summary>
    Surged,

    /// <summary>The log has none, where the baseline has too many for that to be chance.</summary>
    Gone,
    Known,
}

/// <summary>One kind of line in a log.</summary>
public sealed record TextTemplate
{
    internal TextTemplate(string template, string pattern, int[] numbers, string example)
    {
        Template = template;
        Pattern = pattern;
        LineNumber = numbers.ToValueList();
        Example = example;
    }

    /// <summary>What the lines have in common, with &lt;*&gt; where they vary.</summary>
    public string Template { get; }

    public int Count => LineNumber.Count;

    /// <summary>Every line of this kind, by its place in the input, from 1.</summary>
    public IReadOnlyList<int> LineNumber { get; internal init; }

    /// <summary>The first of them.</summary>
    public string Example { get; }

    /// <summary>A regular expression that matches them all, with a group for each &lt;*&gt;.</summary>
    public string Pattern { get; }

    /// <summary>A name made from the message's words and its outcome, which it has in other logs too.</summary>
    public string Id { get; internal init; } = "";

    /// <summary>Further lines, with other outcomes or lengths than the example. A baseline needs them.</summary>
    public IReadOnlyList<string> Variants { get; internal init; } = [];

    /// <summary>Null without a baseline.</summary>
    public TemplateStatus? Status { get; internal init; }

    /// <summary>How many lines of this kind the baseline has; null without one.</summary>
    public long? BaselineCount { get; internal init; }

    /// <summary>The count of a stored template, which is read without its line numbers.</summary>
    internal long? StoredCount { get; init; }

    internal long Lines => StoredCount ?? Count;

    public override string ToString() => $"{Template} ({Count.Text()})";
}
