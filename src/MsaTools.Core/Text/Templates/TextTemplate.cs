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
    public IReadOnlyList<int> LineNumber { get; }

    /// <summary>The first of them.</summary>
    public string Example { get; }

    /// <summary>A regular expression that matches them all, with a group for each &lt;*&gt;.</summary>
    public string Pattern { get; }

    public override string ToString() => $"{Template} ({Count.Text()})";
}
